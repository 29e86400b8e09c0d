import { positive, type Variable, variableOf } from '../logic/literal.ts';
import { Kind } from '../trace/log.ts';
import { momentOf } from '../trace/moment.ts';
import type { RowRange } from './constraints.ts';
import type { Scene } from './scene.ts';
import { math, type Prose, say, type Term } from './text.ts';

export interface VariableRow {
  readonly index: number;
  readonly term: Term;
  readonly about: Prose;
  readonly step?: number;
}

export interface VariablesView {
  readonly total: number;
  readonly rows: readonly VariableRow[];
}

const MOST_STEPS_SCANNED = 200_000;
const ORIGINS: Readonly<Record<string, string>> = {
  decide: 'decided',
  flip: 'second try',
  probe: 'probed',
  pure: 'pure',
  'failed-probe': 'by a failed probe',
};

/** A window on the variables, with what is known of each. */
export function variablesView(scene: Scene, { from, to }: RowRange): VariablesView {
  const total = scene.instance.encoding.variableCount;
  const first = Math.max(from, 0);
  const variables = Array.from({ length: Math.max(Math.min(to, total) - first, 0) }, (_, i) => first + i + 1);
  const isSearch = scene.recording.family === 'search';
  // A run that has put nothing on a trail has no former values to look for.
  const wasAssigned = scene.state.tally.choices + scene.state.tally.conflicts > 0;
  const former = isSearch ? formerValues(scene, wasAssigned ? variables : []) : undefined;
  const rows = variables.map((variable) => ({
    index: variable - 1,
    term: scene.notation.term(positive(variable), scene.valueOf(positive(variable))),
    ...(former ? onTrail(scene, variable, former.get(variable)) : inClass(scene, variable)),
  }));
  return { total, rows };
}

function onTrail(scene: Scene, variable: Variable, former?: boolean): Pick<VariableRow, 'about' | 'step'> {
  const { trail, notation } = scene;
  const literal = positive(variable);
  const step = trail.stepOf(literal);
  if (step === 0) return { about: former === undefined ? [] : say`last was ${Number(former)}` };
  const reason = trail.reasonOf(literal);
  const origin = reason === undefined ? [ORIGINS[momentOf(scene.eventAt(step))]] : say`by ${notation.name(reason)}`;
  return { step, about: say`level ${trail.levelOf(literal)}, ${origin}` };
}

function inClass(scene: Scene, variable: Variable): Pick<VariableRow, 'about'> {
  if (!scene.partition.isOpen(variable)) return { about: [] };
  const [first] = scene.partition.classOf(positive(variable));
  return { about: variableOf(first) === variable ? [] : [math(['≡ ', scene.notation.piece(first)])] };
}

/** What phase saving remembers: the value that each open variable had last. */
function formerValues({ history: { log }, step: now, trail }: Scene, variables: Variable[]): Map<Variable, boolean> {
  const wanted = new Set(variables.filter((variable) => trail.stepOf(positive(variable)) === 0));
  const values = new Map<Variable, boolean>();
  for (let step = now; step > Math.max(now - MOST_STEPS_SCANNED, 0) && wanted.size > 0; step--) {
    const variable = variableOf(log.subject(step));
    const assigns = log.kind(step) === Kind.derive || log.kind(step) === Kind.assume;
    if (assigns && wanted.delete(variable)) values.set(variable, log.subject(step) === positive(variable));
  }
  return values;
}
