/** A worker's part in cube and conquer. Outside this file a cube is a list of DIMACS literals. */
import { Notation } from '../../explain/notation.ts';
import { dimacsLines } from '../../logic/encode/dimacs.ts';
import { encode, type Instance } from '../../logic/encode/encode.ts';
import type { ClauseEncoding } from '../../logic/encoding.ts';
import { type Assignment, positive } from '../../logic/literal.ts';
import type { Goal } from '../../logic/problem.ts';
import { checkModel } from '../../proof/model-check.ts';
import { type CubeNode, cutIntoCubes } from '../../solvers/lookahead/cubes.ts';
import { certify, PROOF_HAS_GAP, PROOF_TOO_LARGE } from '../certificate.ts';
import { modelEntries } from '../report.ts';
import { Run } from '../run.ts';
import type { Method } from '../setup.ts';
import { runToLimit } from '../trial.ts';
import type { Branch, Conquered, Cube } from './conquest.ts';
import type { Recipe } from './experiment.ts';
import { problemFrom, problemIn } from './reader.ts';

const SLICE = 1_000_000;

export class CubeProblem {
  private readonly instance: Instance;
  private readonly comments: string;
  private readonly clauses: string;

  constructor(recipe: Recipe, goal: Goal) {
    this.instance = encode(problemFrom(recipe), goal, 'clauses');
    const lines = Array.from(dimacsLines(this.instance), (line) => `${line}\n`);
    const header = lines.findIndex((line) => line.startsWith('p '));
    this.comments = lines.slice(0, header).join('');
    this.clauses = lines.slice(header + 1).join('');
  }

  cut(wanted: number): Branch {
    const { names, encoding } = this.instance;
    const cutting = cutIntoCubes(encoding as ClauseEncoding, wanted);
    let cubes = cutting.advance(SLICE);
    while (!cubes) cubes = cutting.advance(SLICE);
    const notation = new Notation(this.instance);
    const branchOf = ({ cube, state, children }: CubeNode): Branch => ({
      cube: cube.map((literal) => names.signedNumber(literal)),
      terms: cube.map((literal) => notation.term(literal)),
      state,
      children: children.map(branchOf),
    });
    return branchOf(cubes.root);
  }

  /** The clauses with a unit clause for each literal of the cube. It is conquered from this very text. */
  dimacs(cube: Cube): string {
    const { names, encoding } = this.instance;
    const count = (encoding as ClauseEncoding).clauses.count + cube.length;
    const units = cube.map((literal) => `${literal} 0\n`).join('');
    return `${this.comments}p cnf ${names.highestNumber} ${count}\n${units}${this.clauses}`;
  }

  icnf(cubes: readonly Cube[]): string {
    const assumptions = cubes.map((cube) => `${['a', ...cube, 0].join(' ')}\n`).join('');
    return `${this.comments}p inccnf\n${this.clauses}${assumptions}`;
  }

  async conquer(cube: Cube, method: Method, prove: boolean): Promise<Conquered> {
    const run = await Run.start(problemIn(this.dimacs(cube)), { ...method, goal: 'sat' }, { record: false, prove });
    const trial = runToLimit(run, { seconds: Infinity });
    if (run.model) return { ...trial, model: this.modelText(run, run.model) };
    if (trial.verdict !== 'UNSAT' || !run.writer) return trial;
    if (run.writer.hasGap) return { ...trial, unchecked: PROOF_HAS_GAP };
    return certify(run.instance, run.writer) ? { ...trial, checked: true } : { ...trial, unchecked: PROOF_TOO_LARGE };
  }

  /** Takes a cube's model back to the input's own variables, and evaluates the input under it. */
  private modelText({ instance: part }: Run, found: Assignment): string {
    const { names, problem, encoding } = this.instance;
    const trueNumbers = new Set<number>();
    for (let variable = 1; variable <= part.problem.variables.count; variable++)
      if (found[variable]) trueNumbers.add(part.names.signedNumber(positive(variable)));
    const model = Uint8Array.from({ length: encoding.variableCount + 1 }, (_, variable) =>
      Number(variable === 0 || trueNumbers.has(names.number(variable))),
    );
    const entries = modelEntries(problem.variables, checkModel(this.instance, model));
    return Array.from(entries, ({ key, value }) => `${key} = ${Number(value)}\n`).join('');
  }
}
