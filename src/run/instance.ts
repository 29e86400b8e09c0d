import { describeOverflow } from '../logic/encode/distribute.ts';
import { encode, type Instance, naturalForm } from '../logic/encode/encode.ts';
import { splitLongClauses } from '../logic/encode/split.ts';
import { type CnfMethod, toClauses } from '../logic/encode/to-clauses.ts';
import type { Form } from '../logic/encoding.ts';
import type { Problem } from '../logic/problem.ts';
import { descriptorOf } from '../solvers/registry.ts';
import { resolveSettings, SetupError } from '../solvers/settings.ts';
import type { Method } from './setup.ts';

/** Like `instanceFor`, but a distribution that overflowed is returned as far as it came. */
export function attemptInstance(problem: Problem, { algorithm, settings: given, goal }: Method): Instance {
  const descriptor = descriptorOf(algorithm);
  const settings = resolveSettings(descriptor, given);
  const { form = 'clauses', share, encoding = 'tseitin' } = settings;
  const whole =
    encoding === 'tseitin'
      ? encode(problem, goal, form === 'auto' ? naturalForm(problem) : (form as Form), share === 'true')
      : toClauses(problem, goal, encoding as CnfMethod);
  const limits = [descriptor.longestClause, Number(settings['longest-clause'])].filter(Boolean) as number[];
  return limits.length > 0 ? splitLongClauses(whole, Math.min(...limits)) : whole;
}

/** The problem as this method's solver will see it. Throws a SetupError for a method that is not valid. */
export function instanceFor(problem: Problem, method: Method): Instance {
  const instance = attemptInstance(problem, method);
  const overflow = instance.distributed?.overflow;
  if (!overflow) return instance;
  throw new SetupError(`encoding=distribute fails because ${describeOverflow(overflow)}; use encoding=tseitin`);
}

/** Clauses taken as a formula need about ten times their memory, which past this leaves a page none for a recording. */
const MOST_LITERALS_AS_FORMULA = 1_000_000;

/** Throws a SetupError, before any work is done, if a run would be too large to step through. */
export function checkFitsInPage(problem: Problem, { algorithm, settings, goal }: Method): void {
  if (problem.syntax === 'formula' || problem.clauses.literals.length <= MOST_LITERALS_AS_FORMULA) return;
  const { form } = resolveSettings(descriptorOf(algorithm), settings);
  const size = `clauses with more than ${MOST_LITERALS_AS_FORMULA.toLocaleString('en')} literals in all`;
  if (goal === 'valid') throw new SetupError(`${size} are too many to negate step by step; use goal=sat`);
  if (form === 'and-iff' || form === 'implication')
    throw new SetupError(`${size} are too many to step through as triplets; use form=clauses`);
}
