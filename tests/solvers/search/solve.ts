import { cdcl } from '../../../src/solvers/cdcl/descriptor.ts';
import { dpll } from '../../../src/solvers/dpll/descriptor.ts';
import { resolveSettings } from '../../../src/solvers/settings.ts';
import { encodingOf, toLiteral } from './problems.ts';
import { Referee } from './referee.ts';

const creators = new Map([
  [cdcl, await cdcl.load()],
  [dpll, await dpll.load()],
]);

export function start(descriptor, clauses, { settings = {}, choose = [], seed = 1, sink = undefined } = {}) {
  return creators.get(descriptor)({
    encoding: Array.isArray(clauses) ? encodingOf(clauses) : clauses,
    settings: resolveSettings(descriptor, settings),
    seed,
    choices: new Map(choose.map((number, i) => [i + 1, toLiteral(number)])),
    sink,
  });
}

export function solve(descriptor, clauses, options = {}) {
  const solver = start(descriptor, clauses, options);
  let slices = 1;
  while (!solver.advance(options.budget ?? 1e6)) slices++;
  return { solver, slices, verdict: solver.advance(1) };
}

/** Solves under a referee, which throws at the first event that breaks the protocol. */
export function solveChecked(descriptor, clauses, options = {}) {
  const referee = new Referee(descriptor, resolveSettings(descriptor, options.settings ?? {}), clauses, options);
  const result = solve(descriptor, clauses, { ...options, sink: referee });
  referee.checkEnd(result.verdict, result.solver);
  return { ...result, referee, steps: referee.steps };
}
