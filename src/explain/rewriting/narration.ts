import { type Literal, negate, TRUE } from '../../logic/literal.ts';
import type { EventOf } from '../../trace/read.ts';
import { Rewrite } from '../../trace/rewriting.ts';
import type { Scene } from '../scene.ts';
import { counted, listed, math, type Narration, type Phrase, type Prose, say, stressed } from '../text.ts';
import { leadingWith, resolventOf } from './clauses.ts';
import type { Elimination, Ledger, Pair } from './ledger.ts';

const MOST_SPOKEN = 4;

const spoken = ({ notation }: Scene, literal: Literal): Phrase => math(notation.literal(literal));
const marked = ({ notation }: Scene, literal: Literal): Phrase => stressed(notation.literal(literal));
const withText = (scene: Scene, clause: number): Prose =>
  say`${scene.notation.name(clause)}, ${math(scene.constraintText(clause, MOST_SPOKEN))}`;

function named({ notation }: Scene, clauses: Int32Array): Prose {
  const shown = clauses.length > MOST_SPOKEN ? clauses.subarray(0, MOST_SPOKEN - 1) : clauses;
  return listed(
    Array.from(shown, (clause) => notation.name(clause)),
    clauses.length,
  );
}

/** Undefined for a step that is not one of rewriting. */
export function narrateRewriting(scene: Scene, ledger: Ledger): Narration | undefined {
  const { event, step } = scene;
  const pair = ledger.pairAt(step);
  if (pair) return pair.strengthens ? strengthening(scene, pair) : cell(scene, ledger, pair);
  if (event.kind !== 'note') return undefined;
  switch (event.topic) {
    case Rewrite.removal:
      return removal(scene, ledger, event);
    case Rewrite.subsumption: {
      const [long, short] = event.words;
      return {
        title: `Drop ${scene.notation.name(long).label}`,
        prose: say`Every literal of ${withText(scene, short)}, is also in ${withText(scene, long)}. So ${scene.notation.name(long)} is subsumed: it says nothing more, and goes.`,
      };
    }
    case Rewrite.handover:
      return handover(scene, ledger, event.words[0] === 1);
    case Rewrite.rebuild:
      return rebuilding(scene, ledger.elimination(event.words[1]), event);
    default:
      return opening(scene, ledger.eliminationAt(step) as Elimination);
  }
}

function opening(scene: Scene, { rule, pivot, columns, rows, satisfied, chosen }: Elimination): Narration {
  const [literal, opposite] = [marked(scene, pivot), spoken(scene, negate(pivot))];
  if (rule === Rewrite.pure) {
    return {
      title: 'Pure literal',
      prose: say`No clause holds ${opposite}, so making ${literal} true can do no harm. It satisfies ${named(scene, satisfied)}.`,
    };
  }
  if (rule === Rewrite.unit) {
    const effect =
      rows.length === 0 ? say`No clause holds ${opposite}.` : say`So ${named(scene, rows)} can do without ${opposite}.`;
    return {
      title: 'Unit rule',
      prose: say`Clause ${scene.notation.name(columns[0])} has just one literal, and ${literal} must be true. ${effect}`,
    };
  }
  const { order, preprocess } = scene.recording.settings;
  let why =
    order === 'fewest' ? say`Eliminating ${literal} adds the fewest clauses` : say`The next variable is ${literal}`;
  if (preprocess === 'true') why = say`Eliminating ${literal} adds no more clauses than it removes`;
  if (chosen) why = say`The variable ${literal} was chosen by hand`;
  const pairs = columns.length * rows.length;
  return {
    title: 'Eliminate a variable',
    prose: say`${why}. With ${spoken(scene, pivot)} in ${counted(columns.length, 'clause')} and ${opposite} in ${rows.length}, there ${pairs === 1 ? 'is' : 'are'} ${counted(pairs, 'pair')} to resolve.`,
  };
}

function cell(scene: Scene, ledger: Ledger, pair: Pair): Narration {
  const { event, notation } = scene;
  const [first, second] = pair.parents.map((parent) => notation.name(parent));
  const literals = resolventOf(scene, pair);
  const resolving = say`Resolving ${first} with ${second} on ${spoken(scene, pair.pivot & ~1)} gives`;
  if (event.kind === 'note') {
    const text = math(leadingWith(scene, literals, event.literal, MOST_SPOKEN));
    if (event.topic === Rewrite.tautology) {
      return {
        title: 'A tautology',
        prose: say`${resolving} ${text}. With both ${marked(scene, event.literal & ~1)} and ${marked(scene, event.literal | 1)} it is always true, so we strike it out.`,
      };
    }
    const [known] = event.words;
    const isSame = new Set(scene.literalsOf(known)).size === literals.length;
    return {
      title: 'Nothing new',
      prose: say`${resolving} ${text}. ${isSame ? say`We have that already, as ${notation.name(known)}` : say`It contains ${withText(scene, known)}, so we leave it out`}.`,
    };
  }
  const name = notation.name(scene.history.learnedBy(scene.step));
  const result =
    literals.length === 0
      ? say`the empty clause ${stressed(['⊥'])}`
      : [stressed(notation.clause(literals, MOST_SPOKEN))];
  if (ledger.eliminationAt(scene.step)?.rule !== Rewrite.unit)
    return { title: `Add resolvent ${name.label}`, prose: say`${resolving} ${result}. We add it as ${name}.` };
  return {
    title: `Shorten ${second.label}`,
    prose: say`Without the false ${spoken(scene, negate(pair.pivot))}, clause ${second} leaves ${result}. We add it as ${name}.`,
  };
}

function strengthening(scene: Scene, pair: Pair): Narration {
  const { notation, event } = scene;
  const [long, short] = pair.parents;
  const title = `Strengthen ${notation.name(long).label}`;
  if (event.kind === 'learn') {
    return {
      title,
      prose: say`Their resolvent ${stressed(notation.clause(event.literals, MOST_SPOKEN))} subsumes ${notation.name(long)}, and takes its place as ${notation.name(scene.history.learnedBy(scene.step))}.`,
    };
  }
  return {
    title,
    prose: say`But for the sign of ${spoken(scene, pair.pivot & ~1)}, all of ${withText(scene, short)}, is in ${withText(scene, long)}. So ${notation.name(long)} does not need ${marked(scene, pair.pivot)}.`,
  };
}

function removal(scene: Scene, ledger: Ledger, { literal, words }: EventOf<'note'>): Narration {
  const size = ledger.sizeAt(scene.step);
  const left = size === 0 ? 'No clause is left' : `That leaves ${counted(size, 'clause')}`;
  const clauses = named(scene, words.toSorted());
  if (literal === TRUE) {
    return {
      title: 'Remove tautologies',
      prose: say`A clause with a literal and its negation is always true, so we remove ${clauses}. ${left}.`,
    };
  }
  const before = ledger.sizeAt((ledger.eliminationAt(scene.step) as Elimination).step);
  return {
    title: 'Remove its clauses',
    prose: say`We remove ${clauses}, and ${marked(scene, literal & ~1)} is gone. ${left}, where there ${before === 1 ? 'was' : 'were'} ${before}.`,
  };
}

function handover(scene: Scene, ledger: Ledger, ranOut: boolean): Narration {
  const { step, history } = scene;
  const isRefuted =
    history.learnedBy(step) >= history.inputConstraints && scene.literalsOf(history.learnedBy(step)).length === 0;
  let why = ranOut ? 'Preprocessing has used up its share of work' : 'Preprocessing has nothing more to do';
  if (isRefuted) why = 'The empty clause ends preprocessing';
  return {
    title: 'On to the search',
    prose: say`${why}. The search gets ${counted(ledger.sizeAt(step), 'clause')} in place of ${history.inputConstraints}, with ${counted(ledger.countAt(step), 'variable')} eliminated.`,
  };
}

function rebuilding(scene: Scene, { rule, pivot }: Elimination, { literal, words }: EventOf<'note'>): Narration {
  const value = stressed([...scene.notation.literal(literal & ~1), ` = ${1 - (literal & 1)}`]);
  const [needy] = words;
  let why = say`No removed clause needs ${spoken(scene, pivot)}`;
  if (needy >= 0)
    why = say`Nothing but ${spoken(scene, pivot)} can satisfy the removed clause ${withText(scene, needy)}`;
  if (rule === Rewrite.unit) why = say`The unit clause ${scene.notation.name(needy)} asked for ${spoken(scene, pivot)}`;
  if (rule === Rewrite.pure) why = say`The literal ${spoken(scene, pivot)} was pure`;
  const isFirst = scene.history.notesUpTo(Rewrite.rebuild, scene.step).length === 1;
  const hasOpen = words[1] + 1 + scene.state.trail.length < scene.instance.encoding.variableCount;
  const plan = `We undo the eliminations, the last first${hasOpen ? ', taking other open variables as false' : ''}. `;
  return {
    title: 'Rebuild the model',
    prose: say`${isFirst ? plan : ''}${why}, so ${value}.`,
  };
}
