import { type Literal, type Variable, variableOf } from '../../logic/literal.ts';
import { KnuthTopic, NEAR_TRUTH, PROTO_TRUTH, REAL_TRUTH } from '../../trace/lookahead-notes.ts';
import { type Pass, passAt } from '../lookahead/pass.ts';
import type { Scene } from '../scene.ts';
import type { Term } from '../text.ts';
import { currentNote, isStamping, type Note, noteAt, protoTrue, realCount } from './notes.ts';

/** The literals that are true at one degree. */
export interface Rung {
  readonly degree: number;
  readonly name: 'real' | 'near' | 'proto' | 'double' | 'tentative';
  /** The latest of them, and how many came before. */
  readonly terms: readonly { readonly term: Term; readonly now: boolean }[];
  readonly more: number;
  /** This step wanted to stamp this literal here, but its negation was. */
  readonly clash?: Term;
}

export interface DegreesView {
  /** The highest first. */
  readonly rungs: readonly Rung[];
  /** T: the rungs below it are forgotten. */
  readonly context: number;
}

const MOST_TERMS = { usual: 10, maximised: 40 };
const MOST_NOTES_SEEN = 12;
const MOST_NOTES_FORGOTTEN = 2;
const DOUBLE: readonly string[] = [KnuthTopic.double, KnuthTopic.doubleFailure];

/** The latest first: those below proto truth whose stamps are visible at `context`, and a few whose are not. */
function tentativeNotes({ history: { log } }: Scene, pass: Pass, context: number): Note[] {
  const notes: Note[] = [];
  let [seen, forgotten] = [MOST_NOTES_SEEN, MOST_NOTES_FORGOTTEN];
  for (let step = pass.end; step > pass.start && seen > 0; step--) {
    if (!isStamping(log, step)) continue;
    const [degree] = log.payload(step);
    if (degree === PROTO_TRUTH || (degree < context && forgotten === 0)) continue;
    const note = noteAt(log, step);
    notes.push(note);
    if (degree >= context) seen--;
    else forgotten--;
    // Second looks that were not recorded may have overwritten what is older.
    if (DOUBLE.includes(note.topic)) forgotten = 0;
  }
  return notes;
}

/** VAL, from the top down. A variable has one stamp, so a later one hides an earlier. */
export function degreesView(scene: Scene, maximised: boolean): DegreesView {
  const { state, history, notation, event } = scene;
  const most = maximised ? MOST_TERMS.maximised : MOST_TERMS.usual;
  const note = currentNote(scene);
  const pass = passAt(scene);
  const isLooking = pass !== undefined && note !== undefined && note.degree > 0;
  const context = isLooking ? note.degree : NEAR_TRUTH;
  const fresh = new Set(isLooking ? note.stamped : []);
  if (event.kind === 'derive' || event.kind === 'assume' || note?.topic === KnuthTopic.promotion)
    fresh.add(history.log.subject(scene.step));

  const taken = new Set<Variable>();
  const ladder = new Map<number, { name: Rung['name']; literals: Literal[] }>();
  const put = (degree: number, name: Rung['name'], literals: readonly Literal[]): void => {
    const own = literals.filter((literal) => !taken.has(variableOf(literal)));
    for (const literal of own) taken.add(variableOf(literal));
    ladder.set(degree, { name, literals: [...own, ...(ladder.get(degree)?.literals ?? [])] });
  };
  const trail = Array.from(state.trail.view(), (step) => history.log.subject(step));
  const real = realCount(scene);
  put(REAL_TRUTH, 'real', trail.slice(0, real));
  put(NEAR_TRUTH, 'near', trail.slice(real));
  put(PROTO_TRUTH, 'proto', pass && !pass.isPast ? protoTrue(scene, pass) : []);
  for (const each of isLooking ? tentativeNotes(scene, pass, context) : [])
    put(each.degree, DOUBLE.includes(each.topic) ? 'double' : 'tentative', [...each.stamped]);

  const rungs = [...ladder]
    .filter(([degree, { literals }]) => degree >= PROTO_TRUTH || degree === context || literals.length > 0)
    .sort(([a], [b]) => b - a)
    .map(([degree, { name, literals }]) => ({
      degree,
      name,
      terms: literals.slice(-most).map((literal) => ({ term: notation.term(literal), now: fresh.has(literal) })),
      more: Math.max(literals.length - most, 0),
      clash: isLooking && degree === context && note.clash > 0 ? notation.term(note.clash) : undefined,
    }));
  return { rungs, context };
}
