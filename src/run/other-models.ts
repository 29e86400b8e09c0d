import { type Clauses, ClausesBuilder, clauseAt } from '../logic/clauses.ts';
import { clausesOf } from '../logic/encode/dimacs.ts';
import type { Instance } from '../logic/encode/encode.ts';
import { type Assignment, positive } from '../logic/literal.ts';
import { checkModel } from '../proof/model-check.ts';
import { descriptorOf } from '../solvers/registry.ts';
import { resolveSettings } from '../solvers/settings.ts';
import type { CreateSolver, Settings } from '../solvers/solver.ts';
import { FASTEST } from './setup.ts';

export async function fastestSolver(): Promise<{ createSolver: CreateSolver; settings: Settings }> {
  const descriptor = descriptorOf(FASTEST.algorithm);
  return { createSolver: await descriptor.load(), settings: resolveSettings(descriptor, FASTEST.settings) };
}

function withoutModels(instance: Instance, known: readonly Assignment[]): Clauses {
  const clauses = clausesOf(instance);
  const builder = new ClausesBuilder();
  for (let clause = 0; clause < clauses.count; clause++) {
    for (const literal of clauseAt(clauses, clause)) builder.addLiteral(literal);
    builder.endClause();
  }
  for (const model of known) {
    for (let variable = 1; variable <= instance.names.inputCount; variable++)
      builder.addLiteral(positive(variable) + model[variable]);
    builder.endClause();
  }
  return builder.build();
}

/** A checked model that differs from each known one in a variable that the input uses, or null if there is none. */
export async function anotherModel(instance: Instance, known: readonly Assignment[]): Promise<Assignment | null> {
  const { createSolver, settings } = await fastestSolver();
  const encoding = {
    form: 'clauses',
    variableCount: instance.encoding.variableCount,
    clauses: withoutModels(instance, known),
  } as const;
  const solver = createSolver({ encoding, settings, seed: 0, choices: new Map() });
  for (;;) {
    const verdict = solver.advance(1_000_000);
    if (verdict) return verdict === 'SAT' ? checkModel(instance, solver.model()) : null;
  }
}
