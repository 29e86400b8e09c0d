import { clauseAt } from '../../logic/clauses.ts';
import { clausesOf } from '../../logic/encode/dimacs.ts';
import {
  chainOf,
  type Distribution,
  describeOverflow,
  Fate,
  type Harvest,
  type Overflow,
  type Product,
} from '../../logic/encode/distribute.ts';
import type { Instance } from '../../logic/encode/encode.ts';
import { COUNTLESS } from '../../logic/encode/nnf.ts';
import { constraintCount } from '../../logic/encoding.ts';
import { isConstant, TRUE } from '../../logic/literal.ts';
import { Convert } from '../../trace/conversion.ts';
import { SYMBOLS } from '../formula-tree.ts';
import type { Scene } from '../scene.ts';
import { counted, formatCount, listed, math, type Narration, type Prose, say, stressed } from '../text.ts';
import { gateOf, isAlwaysTrue, polarityOf } from './gates.ts';
import { addedBy, firstPieceOf, type Move, moveOf, nameOfWhole, wholeOf } from './progress.ts';
import { normalShape, rewriteOf, textOf } from './shapes.ts';

const MOST_SPOKEN = 4;

export function roughCount(count: number): string {
  if (count <= Number.MAX_SAFE_INTEGER) return formatCount(count);
  return `${count >= COUNTLESS ? 'over' : 'about'} 10^${Math.round(Math.log10(count))}`;
}

export function narrateConversion(scene: Scene): Narration {
  const move = moveOf(scene);
  const distribution = scene.instance.distributed as Distribution;
  switch (move.topic) {
    case 'start':
      return start(scene);
    case Convert.root:
      return root(scene);
    case Convert.gate:
      return gate(scene, move);
    case Convert.product:
      return product(distribution.work[move.index] as Product);
    case Convert.harvest:
      return harvest(scene, distribution, move);
    case Convert.split:
      return split(scene, move.index);
    case Convert.done:
      return done(scene.instance);
    case 'unknown':
      return {
        title: 'Too many clauses',
        prose: say`We stop, because ${describeOverflow(distribution.overflow as Overflow)}. Multiplied out in full, the formula has ${roughCount(distribution.forecast.clauses)} clauses.`,
      };
    default:
      return rewrite(scene, distribution, move);
  }
}

function start({ instance, recording }: Scene): Narration {
  const { goal, gates, distributed, split } = instance;
  const what = goal === 'valid' ? 'To test validity we convert the negation.' : 'A solver wants clauses.';
  const title = 'From formula to CNF';
  if (distributed)
    return { title, prose: say`${what} First we push every negation down to a variable, then we multiply out.` };
  if (gates) {
    const { count } = gates.encoding.triplets;
    const plan =
      count > 0
        ? `We take ${counted(count, 'fresh name')} for the connectives, and define each by clauses`
        : 'There is no connective to name';
    return { title, prose: say`${what} ${plan}.` };
  }
  const longest = recording.settings['longest-clause'];
  const rest = split ? `Those with more than ${longest} literals are to be split` : 'There is nothing to convert';
  return { title, prose: say`The input is in clauses already. ${rest}.` };
}

function added(scene: Scene, { from, to }: { from: number; to: number }): Prose {
  const shown = to - from > MOST_SPOKEN ? MOST_SPOKEN - 1 : to - from;
  return listed(
    Array.from({ length: shown }, (_, i) => nameOfWhole(scene, from + i)),
    to - from,
  );
}

function root(scene: Scene): Narration {
  const { instance, notation } = scene;
  const goal = instance.gates?.encoding.goal ?? TRUE;
  const wish = `The whole formula is to be ${instance.goal === 'valid' ? 'false' : 'true'}`;
  const title = 'Assert the root';
  if (isConstant(goal))
    return {
      title,
      prose: say`${wish}, and it ${goal === TRUE ? 'always is: no clause is needed' : 'never is: we add the empty clause'}.`,
    };
  return {
    title,
    prose: say`${wish}, so ${nameOfWhole(scene, 0)} is the unit clause ${stressed(notation.literal(goal))}.`,
  };
}

function gate(scene: Scene, move: Move): Narration {
  const defined = gateOf(scene, move.index);
  const name = math(scene.notation.literal(defined.name));
  const range = addedBy(scene.instance, move);
  const clauses = range.to > range.from ? added(scene, range) : ['no clause'];
  const title = `Define ${scene.instance.names.plain(defined.name >> 1)}`;
  const definition = stressed(defined.definition);
  if (defined.clauses.every((clause) => clause.whole !== undefined || isAlwaysTrue(clause))) {
    const isByPolarity = scene.recording.settings.encoding !== 'tseitin' && polarityOf(defined) === '±';
    const why = isByPolarity
      ? say`Earlier clauses hold ${name} with both signs, so we need both directions`
      : say`Read in both directions, this is a few implications, and each is a clause`;
    return { title, prose: say`We define ${definition}. ${why}: ${clauses}.` };
  }
  const why = {
    '+': say`Earlier clauses hold ${name} only positively, so the direction from ${name} is enough`,
    '−': say`Earlier clauses hold ${name} only negated, so the direction towards ${name} is enough`,
  }[polarityOf(defined) as string];
  return {
    title,
    prose: say`We define ${definition}. ${why ?? say`The earlier clauses ask nothing of it that could fail`}: ${clauses}.`,
  };
}

function rewrite(scene: Scene, distribution: Distribution, move: Move): Narration {
  const [before, after] = rewriteOf(distribution, move).map((shape) => textOf(scene.notation, shape, 6));
  const becomes = say`${math(before)} becomes ${stressed(after)}`;
  if (move.topic === Convert.doubleNegation)
    return { title: 'Double negation', prose: say`Two negations cancel, so ${becomes}.` };
  const kind = distribution.formula.kinds[distribution.nnf[move.index].core >> 1] as keyof typeof SYMBOLS;
  if (move.topic === Convert.deMorgan) {
    const turns = kind === 'and' ? '∧ into ∨' : '∨ into ∧';
    return { title: 'De Morgan’s law', prose: say`A negation moves inwards by turning ${turns}, so ${becomes}.` };
  }
  const connective = kind === 'ite' ? 'if-then-else' : SYMBOLS[kind];
  return { title: `Remove ${connective}`, prose: say`Only ∧, ∨ and ¬ may stay, so ${becomes}.` };
}

function product({ left, right, fates, kept }: Product): Narration {
  const count = (fate: number): number => fates.filter((each) => each === fate).length;
  const dropped = [
    ...(count(Fate.tautology) > 0 ? [counted(count(Fate.tautology), 'tautology', 'tautologies')] : []),
    ...(count(Fate.repeat) > 0 ? [counted(count(Fate.repeat), 'repeat')] : []),
  ];
  const rest = dropped.length > 0 ? say` Striking out ${listed(dropped)} leaves ${kept}.` : [];
  return {
    title: 'Distribute ∨ over ∧',
    prose: say`Each clause on one side of ∨ joins each on the other: ${left.length} × ${right.length} makes ${counted(fates.length, 'clause')}.${rest}`,
  };
}

function harvest(scene: Scene, distribution: Distribution, move: Move): Narration {
  const { nnf, work } = distribution;
  const { node, from, to, repeats } = work[move.index] as Harvest;
  const conjunct = math(textOf(scene.notation, normalShape(distribution, node, move), 5));
  if (to > from) {
    const isClause = chainOf(nnf, node, 'or').every((each) => nnf[each].kind === 'literal');
    const repeated = repeats > 0 ? ` We have the other ${repeats === 1 ? 'one' : formatCount(repeats)} already.` : '';
    return {
      title: 'Keep the clauses',
      prose: say`The conjunct ${conjunct} ${isClause ? 'is a clause as it stands' : 'is multiplied out'}, and gives ${added(scene, { from, to })}.${repeated}`,
    };
  }
  const why = repeats > 0 ? 'gives only what we have already' : 'is always true, so it gives no clause';
  return { title: 'Nothing to keep', prose: say`The conjunct ${conjunct} ${why}.` };
}

function split(scene: Scene, whole: number): Narration {
  const { instance, notation } = scene;
  const { length } = clauseAt(clausesOf(wholeOf(instance)), whole);
  const first = firstPieceOf(instance, whole);
  const pieces = firstPieceOf(instance, whole + 1) - first;
  const link = scene.literalsOf(first).at(-1) as number;
  return {
    title: `Split ${notation.name(first).label}`,
    prose: say`Its ${length} literals are too many, so ${notation.name(first)} becomes a chain of ${pieces} clauses. The fresh name ${stressed(notation.literal(link))} says that the true literal comes further on.`,
  };
}

function done({ encoding, names, goal, named, distributed }: Instance): Narration {
  const size = `${counted(constraintCount(encoding), 'clause')} over ${counted(encoding.variableCount, 'variable')}`;
  const original = goal === 'valid' ? 'the negated formula' : named || distributed ? 'the formula' : 'the input';
  const claim =
    encoding.variableCount > names.inputCount
      ? `With its fresh names it is not equivalent to ${original}, but it is satisfiable exactly when that is`
      : `It is equivalent to ${original}`;
  return { title: 'Converted', prose: say`The CNF has ${size}. ${claim}.` };
}
