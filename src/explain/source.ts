import type { Instance } from '../logic/encode/encode.ts';
import type { Split } from '../logic/encode/split.ts';
import { type Formula, operandsOf } from '../logic/formula.ts';
import { isConstant, type Literal, negate, positive, TRUE, type Variable, variableOf } from '../logic/literal.ts';
import type { Span } from '../logic/problem.ts';
import { lastAtMost } from '../logic/search-sorted.ts';
import { Convert } from '../trace/conversion.ts';
import { type EventOf, factsAt } from '../trace/read.ts';
import { activeConstraints } from './constraints.ts';
import { NNF_TOPICS } from './convert/progress.ts';
import { parentsOf, SYMBOLS } from './formula-tree.ts';
import type { Scene } from './scene.ts';

/** The one thing that the user points at. */
export type Selection = { readonly variable: Variable } | { readonly constraint: number };

/** All that lights up for a selection. */
export interface Highlight {
  readonly variables: readonly Variable[];
  readonly constraints: readonly number[];
  readonly spans: readonly Span[];
}

export interface SourceHover {
  readonly selection: Selection;
  /** For a formula: the subformula here with every bracket written out, and its name. */
  readonly bracketed?: { readonly span: Span; readonly text: string; readonly name?: string };
}

const MOST_SPANS = 500;
const MOST_NODES_WRITTEN = 120;

const nodeSpan = ({ starts, ends }: Formula, node: number): Span => ({ start: starts[node], end: ends[node] });
const pairSpan = (spans: Int32Array, at: number): Span => ({ start: spans[2 * at], end: spans[2 * at + 1] });

function indicesWhere(count: number, test: (index: number) => boolean): number[] {
  const found: number[] = [];
  for (let index = 0; index < count && found.length < MOST_SPANS; index++) if (test(index)) found.push(index);
  return found;
}

function placesOf(literals: Int32Array, literal: Literal): number[] {
  const places: number[] = [];
  for (
    let at = literals.indexOf(literal);
    at >= 0 && places.length < MOST_SPANS;
    at = literals.indexOf(literal, at + 1)
  )
    places.push(at);
  return places;
}

function constraintSpans({ named, problem, split, distributed }: Instance, constraint: number): Span[] {
  if (split) return constraint < split.origins.length ? constraintSpans(split.whole, split.origins[constraint]) : [];
  if (distributed) {
    const node = distributed.constraintNodes[constraint];
    return node === undefined ? [] : [nodeSpan(distributed.formula, node)];
  }
  if (named)
    return constraint < named.constraintNodes.length
      ? [nodeSpan(named.formula, named.constraintNodes[constraint])]
      : [];
  if (problem.syntax === 'formula' || constraint >= problem.clauses.count) return [];
  return [pairSpan(problem.clauseSpans, constraint)];
}

/** The whole clause whose pieces this variable links, if it is such a link. */
const linkedBy = ({ whole, linkOrigins }: Split, variable: Variable): number | undefined =>
  linkOrigins[variable - whole.encoding.variableCount - 1];

function variableSpans({ named, problem, names, split }: Instance, variable: Variable): Span[] {
  const linked = split && linkedBy(split, variable);
  if (split && linked !== undefined) return constraintSpans(split.whole, linked);
  if (!named) {
    if (problem.syntax === 'formula') {
      const { size, kinds, first } = problem.formula;
      const atoms = indicesWhere(size, (node) => kinds[node] === 'atom' && first[node] === positive(variable));
      return atoms.map((node) => nodeSpan(problem.formula, node));
    }
    const { literals } = problem.clauses;
    const places = [positive(variable), negate(positive(variable))].flatMap((literal) => placesOf(literals, literal));
    return places
      .sort((a, b) => a - b)
      .slice(0, MOST_SPANS)
      .map((at) => pairSpan(problem.literalSpans, at));
  }
  const { formula, nodeLiterals, freshNodes } = named;
  const nodes: number[] = [];
  for (let node = 0; node < nodeLiterals.length && nodes.length < MOST_SPANS; node++)
    if (nodeLiterals[node] === positive(variable) && formula.kinds[node] !== 'not') nodes.push(node);
  // The halves of a connective that takes three triplets have no node of their own.
  if (nodes.length === 0 && variable > names.inputCount) nodes.push(freshNodes[variable - names.inputCount - 1]);
  return nodes.map((node) => nodeSpan(formula, node));
}

/** A fresh name and the constraints that define it are one thing, so they light up together. */
export function highlightOf(instance: Instance, selection: Selection): Highlight {
  const { named, names, encoding, split } = instance;
  const firstFresh = names.inputCount + 1;
  if ('constraint' in selection) {
    const { constraint } = selection;
    const node = named?.constraintNodes[constraint];
    let variables = named && node !== undefined ? [variableOf(named.nodeLiterals[node])] : [];
    if (encoding.form !== 'clauses') variables = [firstFresh + constraint];
    return { variables, constraints: [constraint], spans: constraintSpans(instance, constraint) };
  }
  const { variable } = selection;
  let constraints: number[] = [];
  const linked = split && linkedBy(split, variable);
  if (split && linked !== undefined) {
    constraints = indicesWhere(split.origins.length, (clause) => split.origins[clause] === linked);
  } else if (named && variable >= firstFresh) {
    const { constraintNodes, freshNodes } = named;
    constraints =
      encoding.form === 'clauses'
        ? indicesWhere(
            constraintNodes.length,
            (clause) => constraintNodes[clause] === freshNodes[variable - firstFresh],
          )
        : [variable - firstFresh];
  }
  return { variables: [variable], constraints, spans: variableSpans(instance, variable) };
}

/** The subformula that a step of distribution works on. */
function nodeConverted({ distributed }: Instance, { topic, words: [index] }: EventOf<'note'>): number | undefined {
  if (!distributed) return undefined;
  if (NNF_TOPICS.includes(topic)) return (distributed.nnf[index].written ?? 0) >> 1;
  const isWork = topic === Convert.product || topic === Convert.harvest;
  return isWork ? distributed.nnf[distributed.work[index].node].core >> 1 : undefined;
}

/** The part of the text that this step is about. */
export function currentSpans(scene: Scene): Span[] {
  const { event, instance } = scene;
  if (event.kind === 'assume') return variableSpans(instance, variableOf(event.literal));
  const converted = event.kind === 'note' ? nodeConverted(instance, event) : undefined;
  if (instance.distributed && converted !== undefined) return [nodeSpan(instance.distributed.formula, converted)];
  if (instance.named && (event.kind === 'merge' || (event.kind === 'derive' && event.reason < 0))) {
    const facts = factsAt(scene.history.log, scene.step, 4);
    return facts.flatMap(([literal]) => variableSpans(instance, variableOf(literal)));
  }
  const active = [...activeConstraints(scene).keys()].slice(0, MOST_SPANS);
  return active.flatMap((constraint) => constraintSpans(instance, constraint));
}

/** What stands at an offset of the text. */
export function hoverAt(instance: Instance, offset: number): SourceHover | null {
  const { problem, named, split, distributed } = instance;
  const covers = ({ start, end }: Span): boolean => start <= offset && offset < end;
  if (problem.syntax !== 'formula') {
    const { literalSpans, clauseSpans, clauses } = problem;
    const place = lastAtMost(literalSpans, offset) >> 1;
    if (place >= 0 && covers(pairSpan(literalSpans, place))) {
      return { selection: { variable: variableOf(clauses.literals[place]) } };
    }
    const clause = lastAtMost(clauseSpans, offset) >> 1;
    return !named && !distributed && clause >= 0 && covers(pairSpan(clauseSpans, clause))
      ? { selection: { constraint: split?.origins.indexOf(clause) ?? clause } }
      : null;
  }
  const { formula } = problem;
  // Operands come first, so the first node that covers the offset is the smallest.
  const node = formula.starts.findIndex((start, at) => covers({ start, end: formula.ends[at] }));
  if (node < 0) return null;
  const parents = parentsOf(formula);
  let shown = node;
  while (parents[shown] >= 0 && operandsOf(formula, shown).length < 2) shown = parents[shown];
  const isNamed = named && operandsOf(formula, shown).length > 1;
  const name = isNamed ? instance.names.plain(variableOf(named.nodeLiterals[shown])) : undefined;
  const bracketed = { span: nodeSpan(formula, shown), text: withBrackets(instance, formula, shown), name };
  const literal = named?.nodeLiterals[node] ?? (formula.kinds[node] === 'atom' ? formula.first[node] : TRUE);
  return { selection: { variable: variableOf(literal) }, bracketed };
}

function withBrackets({ names }: Instance, formula: Formula, top: number): string {
  let written = 0;
  const write = (node: number): string => {
    const kind = formula.kinds[node];
    const first = formula.first[node];
    if (kind === 'atom') return isConstant(first) ? String(first === TRUE) : names.plain(variableOf(first));
    if (++written > MOST_NODES_WRITTEN) return '…';
    const operands = operandsOf(formula, node).map(write);
    if (kind === 'not') return `¬${operands[0]}`;
    const [a, b, c] = operands;
    const text = kind === 'ite' ? `if ${a} then ${b} else ${c}` : `${a} ${SYMBOLS[kind]} ${b}`;
    return node === top ? text : `(${text})`;
  };
  return write(top);
}
