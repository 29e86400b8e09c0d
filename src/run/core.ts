import { type Clauses, ClausesBuilder, clauseAt } from '../logic/clauses.ts';
import { clausesOf } from '../logic/encode/dimacs.ts';
import { encode, type Instance, type NamedFormula } from '../logic/encode/encode.ts';
import { tseitin } from '../logic/encode/tseitin.ts';
import { type Formula, operandsOf, rootOf } from '../logic/formula.ts';
import { FALSE, isConstant, variableOf } from '../logic/literal.ts';
import type { Span } from '../logic/problem.ts';
import { lastAtMost } from '../logic/search-sorted.ts';

/**
 * A core is a set of the input's parts: its clauses, or the subformulas that the goal asserts side by side. Those of
 * "is A ∧ B → C valid?" are A, B and ¬C.
 */
interface Part {
  readonly node: number;
  readonly negated: boolean;
}

/** The parts in the order of the text, and the connectives above them. */
function partsOf(
  { goal, problem }: Instance,
  { formula, nodeLiterals }: NamedFormula,
): { parts: Part[]; spine: Set<number> } {
  const parts: Part[] = [];
  const spine = new Set<number>();
  const uses = new Map<number, number>();
  formula.kinds.forEach((kind, node) => {
    if (kind !== 'atom' && kind !== 'not') uses.set(nodeLiterals[node], (uses.get(nodeLiterals[node]) ?? 0) + 1);
  });
  const isOnePart = problem.syntax !== 'formula' && goal === 'valid';
  for (const pending = [{ node: rootOf(formula), negated: goal === 'valid' }]; pending.length > 0; ) {
    const { node, negated } = pending.pop() as Part;
    const [kind, [a, b]] = [formula.kinds[node], operandsOf(formula, node)];
    const splits =
      (negated ? kind === 'or' || kind === 'implies' : kind === 'and') && uses.get(nodeLiterals[node]) === 1;
    if (
      isOnePart ||
      !(splits || (kind === 'not' && problem.syntax === 'formula' && operandsOf(formula, a).length > 0))
    ) {
      parts.push({ node, negated });
    } else if (kind === 'not') pending.push({ node: a, negated: !negated });
    else {
      spine.add(node);
      pending.push({ node: b, negated }, { node: a, negated: negated && kind !== 'implies' });
    }
  }
  return { parts, spine };
}

const spanOf = ({ starts, ends }: Formula, node: number): Span => ({ start: starts[node], end: ends[node] });

/** An unsatisfiable subset of an input's parts, by their indices. */
export class Parts {
  readonly count: number;
  private readonly instance: Instance;
  private readonly parts: readonly Part[];
  private readonly spine: ReadonlySet<number>;
  private readonly origins?: Int32Array;
  /** After distribution: the node that each clause comes from. */
  private readonly sources?: readonly number[];

  constructor(solved: Instance) {
    this.sources = solved.distributed?.constraintNodes;
    const instance = this.sources ? encode(solved.problem, solved.goal, 'clauses') : (solved.split?.whole ?? solved);
    const { named, problem } = instance;
    this.instance = instance;
    this.origins = solved.split?.origins;
    ({ parts: this.parts, spine: this.spine } = named
      ? partsOf(instance, named)
      : { parts: [], spine: new Set<number>() });
    this.count = named || problem.syntax === 'formula' ? this.parts.length : problem.clauses.count;
  }

  /** The parts that these clauses of a proof draw on, and the text of each without the subformulas left untouched. */
  usedBy(cited: Int32Array): { core: number[]; spans: Span[] } {
    const clauses = new Set(cited.map((clause) => this.origins?.[clause] ?? clause));
    const { named, encoding } = this.instance;
    if (!named) return { core: [...clauses], spans: this.spansOf([...clauses]) };
    const { formula, nodeLiterals, constraintNodes } = named;
    const { sources } = this;
    if (sources) {
      // Nodes are stored bottom-up, so the part that holds a node is the first at or after it.
      const tops = Int32Array.from(this.parts, ({ node }) => node).sort();
      const used = new Set(Array.from(clauses, (clause) => tops[lastAtMost(tops, sources[clause] - 1) + 1]));
      const core = [...this.parts.keys()].filter((part) => used.has(this.parts[part].node));
      return { core, spans: this.spansOf(core) };
    }
    const all = clausesOf(this.instance);
    const triplets = encoding.form === 'clauses' ? undefined : tseitin(encoding).clauseTriplets;
    const [linked, touched] = [new Set<number>(), new Set<number>()];
    for (const clause of clauses) {
      const node = constraintNodes[triplets?.[clause] ?? clause];
      for (const literal of clauseAt(all, clause)) (this.spine.has(node) ? linked : touched).add(variableOf(literal));
    }
    const isUsed = ({ node, negated }: Part): boolean =>
      this.parts.length === 1 ||
      (nodeLiterals[node] ^ Number(negated)) === FALSE ||
      linked.has(variableOf(nodeLiterals[node]));
    const core = [...this.parts.keys()].filter((part) => isUsed(this.parts[part]));
    const isUntouched = (node: number): boolean =>
      operandsOf(formula, node).length > 1 && !touched.has(variableOf(nodeLiterals[node]));
    return { core, spans: core.flatMap((part) => spansWithout(formula, this.parts[part].node, isUntouched)) };
  }

  spansOf(core: readonly number[]): Span[] {
    const { named, problem } = this.instance;
    if (named || problem.syntax === 'formula')
      return core.map((part) => spanOf(named?.formula as Formula, this.parts[part].node));
    return core.map((clause) => ({ start: problem.clauseSpans[2 * clause], end: problem.clauseSpans[2 * clause + 1] }));
  }

  /** The same parts as groups of clauses, with the definitions of fresh names as hard ones, for shrinking. */
  asGroups(core: readonly number[]): { clauses: Clauses; variableCount: number; groups: number[][]; hard: number[] } {
    const { problem, goal, named, encoding } = this.instance;
    if (!named)
      return {
        clauses: clausesOf(this.instance),
        variableCount: encoding.variableCount,
        groups: core.map((clause) => [clause]),
        hard: [],
      };
    const unshared = encode(problem, goal, 'and-iff');
    const { nodeLiterals } = unshared.named as NamedFormula;
    const { clauses, clauseTriplets } = tseitin(unshared.encoding as Parameters<typeof tseitin>[0]);
    const builder = new ClausesBuilder();
    const add = (literals: Iterable<number>): number => {
      for (const literal of literals) builder.addLiteral(literal);
      builder.endClause();
      return builder.count - 1;
    };
    const hard = [...clauseTriplets.keys()]
      .filter((clause) => clauseTriplets[clause] >= 0)
      .map((clause) => add(clauseAt(clauses, clause)));
    const groups = core.map((part) => {
      const literal = nodeLiterals[this.parts[part].node] ^ Number(this.parts[part].negated);
      if (!isConstant(literal)) return [add([literal])];
      return literal === FALSE ? [add([])] : [];
    });
    return { clauses: builder.build(), variableCount: unshared.encoding.variableCount, groups, hard };
  }

  /** The parts as a problem of their own, in the user's spelling, to be asked whether it is satisfiable. */
  textOf(core: readonly number[], input: string): string {
    const { problem, names } = this.instance;
    if (problem.syntax === 'formula') {
      const spans = this.spansOf(core);
      const lines = core.map(
        (part, i) => `${this.parts[part].negated ? '!' : ''}(${input.slice(spans[i].start, spans[i].end)})`,
      );
      return `# An unsatisfiable core\n${lines.join(' &\n')}\n`;
    }
    const clauses = core.map((clause) => Array.from(clauseAt(problem.clauses, clause)));
    if (!problem.variables.numbers) {
      return `# An unsatisfiable core\n{${clauses.map((clause) => `{${clause.map((each) => names.key(each)).join(', ')}}`).join(',\n ')}}\n`;
    }
    const variables = [...new Set(clauses.flat().map(variableOf))].sort((a, b) => a - b);
    const comments = variables
      .filter((each) => names.isNamed(each))
      .map((each) => `c ${names.number(each)} ${names.plain(each)}`);
    const header = `p cnf ${variables.length > 0 ? names.number(variables[variables.length - 1]) : 0} ${clauses.length}`;
    const lines = clauses.map((clause) => [...clause.map((each) => names.signedNumber(each)), 0].join(' '));
    return `${['c An unsatisfiable core', ...comments, header, ...lines].join('\n')}\n`;
  }
}

/** A node's span, with holes where the outermost subformulas below it pass the test. */
function spansWithout(formula: Formula, top: number, isHole: (node: number) => boolean): Span[] {
  const holes: Span[] = [];
  for (const pending = operandsOf(formula, top); pending.length > 0; ) {
    const node = pending.pop() as number;
    if (isHole(node)) holes.push(spanOf(formula, node));
    else pending.push(...operandsOf(formula, node));
  }
  holes.sort((a, b) => a.start - b.start);
  const starts = [formula.starts[top], ...holes.map(({ end }) => end)];
  return starts
    .map((start, i) => ({ start, end: holes[i]?.start ?? formula.ends[top] }))
    .filter(({ start, end }) => start < end);
}
