import { type Literal, negate } from '../../logic/literal.ts';
import { KnuthTopic } from '../../trace/lookahead-notes.ts';
import { notesIn, type Pass, pageAround, passAt } from '../lookahead/pass.ts';
import type { Scene } from '../scene.ts';
import type { MathText, Term } from '../text.ts';
import { currentNote, latestLooks, noteAt, type Planting, placeIn, plantingIn, protoTrue } from './notes.ts';

export interface ForestNode {
  readonly literal: Literal;
  readonly term: Term;
  /** With the first of the literals that it stands for. */
  readonly text: MathText;
  readonly offset: number;
  /** H, and the step of the look that gave it. */
  readonly score?: number;
  readonly step?: number;
  /** Its value, where the lookahead has forced one. */
  readonly forced?: boolean;
  /** `held`: a double lookahead holds it true. `seen`: an ancestor, whose stamps the current look sees. */
  readonly role?: 'now' | 'held' | 'seen';
  /** It has a parent that is not drawn. */
  readonly isCutOff: boolean;
  readonly children: ForestNode[];
}

export interface ForestView {
  readonly pass: Pass;
  readonly roots: readonly ForestNode[];
  /** The places in preorder that are drawn, beside some of their ancestors. */
  readonly from: number;
  readonly to: number;
  readonly total: number;
}

const PAGE = { usual: 20, maximised: 72 };
const MOST_ANCESTORS = 3;
const LOOKS: readonly string[] = [KnuthTopic.look, KnuthTopic.skip, KnuthTopic.failed, KnuthTopic.double];
const SECOND_LOOKS: readonly string[] = [KnuthTopic.secondLook, KnuthTopic.doubleFailure];

function ancestorsOf({ rows }: Planting, place: number): number[] {
  const places = [];
  for (let at = place < 0 ? -1 : rows[3 * place + 1]; at >= 0; at = rows[3 * at + 1]) places.push(at);
  return places;
}

/** The literal of the forest that this step is about, or else that the latest look was. */
function literalInHand(scene: Scene, pass: Pass): Literal {
  const { history } = scene;
  const note = currentNote(scene);
  if (pass.pick !== undefined) return pass.pick;
  if (note && SECOND_LOOKS.includes(note.topic)) return note.literal;
  const latest = Math.max(0, ...LOOKS.map((topic) => notesIn(history, pass, topic).at(-1) ?? 0));
  const forcing = note?.topic === KnuthTopic.refutation ? negate(note.literal) : undefined;
  return forcing ?? history.log.subject(latest);
}

/** By literal: the equivalent ones that it stands for. */
function equalsOf({ equals }: Planting): Map<Literal, Literal[]> {
  const members = new Map<Literal, Literal[]>();
  for (let at = 0; at < equals.length; at += 2) {
    if (!members.has(equals[at + 1])) members.set(equals[at + 1], []);
    members.get(equals[at + 1])?.push(equals[at]);
  }
  return members;
}

/** A page of the lookahead forest, in the order of the looks. Null before the first, and between two. */
export function forestView(scene: Scene, maximised: boolean): ForestView | null {
  const { history, notation } = scene;
  const pass = passAt(scene);
  const [planted] = pass ? notesIn(history, pass, KnuthTopic.forest) : [];
  if (!pass || planted === undefined) return null;
  const planting = plantingIn(history.log.payload(planted));
  const current = placeIn(planting, literalInHand(scene, pass));
  const { from, to } = pageAround(current, maximised ? PAGE.maximised : PAGE.usual, planting.size);
  const [lookAt, proto, equals] = [latestLooks(scene, pass), new Set(protoTrue(scene, pass)), equalsOf(planting)];
  const note = currentNote(scene);
  const isLooking = note !== undefined && note.degree > 0;
  const seen = new Set(note && LOOKS.includes(note.topic) ? ancestorsOf(planting, current) : []);
  const roleOf = (place: number, literal: Literal): ForestNode['role'] => {
    if (place === current && (isLooking || pass.pick !== undefined)) return 'now';
    if (note && SECOND_LOOKS.includes(note.topic) && literal === note.other) return 'held';
    return seen.has(place) ? 'seen' : undefined;
  };

  const roots: ForestNode[] = [];
  const nodes = new Map<number, ForestNode>();
  const above = ancestorsOf(planting, from).slice(0, MOST_ANCESTORS).reverse();
  for (const place of [...above, ...Array.from({ length: to - from }, (_, i) => from + i)]) {
    const [literal, parent, offset] = planting.rows.subarray(3 * place, 3 * place + 3);
    const [equal, ...others] = equals.get(literal) ?? [];
    const term = notation.term(literal);
    const step = lookAt(literal);
    const node: ForestNode = {
      literal,
      term,
      text: equal === undefined ? [term] : [term, ' ≡ ', notation.term(equal), ...(others.length > 0 ? [' ≡ …'] : [])],
      offset,
      step,
      score: step === undefined ? undefined : noteAt(history.log, step).score,
      forced: proto.has(literal) || (proto.has(negate(literal)) ? false : undefined),
      role: roleOf(place, literal),
      isCutOff: parent >= 0 && !nodes.has(parent),
      children: [],
    };
    (nodes.get(parent)?.children ?? roots).push(node);
    nodes.set(place, node);
  }
  return { pass, roots, from, to, total: planting.size };
}
