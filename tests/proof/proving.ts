import { GENERATORS } from '../../src/logic/generate/generators.ts';
import { readProblem } from '../../src/logic/read/read.ts';
import { cnfOf } from '../../src/proof/check-instance.ts';
import { ProofWriter } from '../../src/proof/writer.ts';
import { instanceFor } from '../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { cdcl } from '../../src/solvers/cdcl/descriptor.ts';
import { dpll } from '../../src/solvers/dpll/descriptor.ts';
import { knuthL } from '../../src/solvers/knuth-l/descriptor.ts';
import { lookahead } from '../../src/solvers/lookahead/descriptor.ts';
import { resolveSettings } from '../../src/solvers/settings.ts';
import { stalmarck } from '../../src/solvers/stalmarck/descriptor.ts';

export const PROVERS = [stalmarck, dpll, cdcl];
const creators = new Map(
  await Promise.all([...PROVERS, lookahead, knuthL].map(async (each) => [each, await each.load()])),
);

export const joined = (chunks) => [...chunks].join('');
export const bytesOf = (text) => new TextEncoder().encode(text);

/** A problem from one of the project's generators, as `prove` takes it. */
export function generated(id, size, extra = 3, seed = 1) {
  const generator = GENERATORS.find((each) => each.id === id);
  return { text: generator.generate(size, extra, seed), goal: generator.goal };
}

export const dimacsOf = (clauses) =>
  `p cnf ${clauses.flat().reduce((most, literal) => Math.max(most, Math.abs(literal)), 0)} ${clauses.length}\n` +
  clauses.map((clause) => `${[...clause, 0].join(' ')}\n`).join('');

export function randomClauses(random, variables, count, sizes = [3]) {
  const literal = () => (1 + random.below(variables)) * (random.below(2) ? 1 : -1);
  return Array.from({ length: count }, () => Array.from({ length: sizes[random.below(sizes.length)] }, literal));
}

/** A solver that is ready to run, with a writer listening unless `listen` is false. */
export function prepare({ text, goal = 'sat' }, descriptor, given, { mostWords, listen = true, choose = [] } = {}) {
  const settings = resolveSettings(descriptor, given);
  const { problem } = readProblem(text);
  const instance = instanceFor(problem, { ...DEFAULT_METHOD, goal, algorithm: descriptor.id, settings: given });
  const writer = listen ? new ProofWriter(instance, mostWords) : undefined;
  const choices = new Map(choose.map((name, i) => [i + 1, instance.names.find(name)]));
  const start = () =>
    creators.get(descriptor)({ encoding: instance.encoding, settings, seed: 1, choices, sink: writer });
  return { instance, writer, start };
}

export function prove(question, descriptor = cdcl, given = {}, options = {}) {
  const { instance, writer, start } = prepare(question, descriptor, given, options);
  const solver = start();
  while (!solver.advance(1e6));
  return { instance, writer, solver, verdict: solver.advance(1), cnf: cnfOf(instance), proof: writer.proof() };
}
