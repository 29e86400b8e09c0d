import { clausesOf } from '../../logic/encode/dimacs.ts';
import type { Instance } from '../../logic/encode/encode.ts';
import { CNF_METHODS, type CnfMethod, standsAsItIs, toClauses } from '../../logic/encode/to-clauses.ts';
import type { Scene } from '../scene.ts';
import { roughCount } from './narration.ts';
import { wholeOf } from './progress.ts';

export interface SizeRow {
  readonly id: CnfMethod | 'as written' | 'split';
  /** It is what a solver would be given now. */
  readonly isChosen: boolean;
  /** Absent where distribution overflows. */
  readonly size?: {
    readonly variables: number;
    readonly clauses: number;
    readonly literals: number;
    readonly longest: number;
  };
  /** For distribution: how many clauses it gives if none is struck out. */
  readonly unsimplified?: string;
  readonly isEquivalent: boolean;
}

const known = new WeakMap<Instance, SizeRow[]>();

/** The input under every encoding, and the chosen one once it is split. */
export function sizes({ instance, recording }: Scene): SizeRow[] {
  const rows = known.get(instance) ?? measureAll(instance, recording.settings.encoding as CnfMethod);
  known.set(instance, rows);
  return rows;
}

function measureAll(instance: Instance, chosen: CnfMethod): SizeRow[] {
  const { problem, goal } = instance;
  const whole = wholeOf(instance);
  const rowOf = (id: SizeRow['id'], each: Instance): SizeRow => {
    const { count, starts, literals } = clausesOf(each);
    const { distributed, encoding, names } = each;
    const longest = starts.reduce((most, end, i) => Math.max(most, end - (starts[i - 1] ?? 0)), 0);
    const size = { variables: encoding.variableCount, clauses: count, literals: literals.length, longest };
    return {
      id,
      isChosen: each === (instance.distributed?.overflow ? whole : instance),
      size: distributed?.overflow ? undefined : size,
      unsimplified: id === 'distribute' && distributed ? roughCount(distributed.forecast.clauses) : undefined,
      isEquivalent: encoding.variableCount === names.inputCount,
    };
  };
  const rows = standsAsItIs(problem, goal)
    ? [rowOf('as written', whole)]
    : CNF_METHODS.map((method) => rowOf(method, method === chosen ? whole : toClauses(problem, goal, method)));
  return instance.split && !instance.distributed?.overflow ? [...rows, rowOf('split', instance)] : rows;
}
