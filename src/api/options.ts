import * as v from 'valibot';
import { DEFAULT_METHOD, MAX_SEED, type Method, namedOrFastest } from '../run/setup.ts';
import { SetupError } from '../solvers/settings.ts';
import type { SolveOptions } from './types.ts';

const asText = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String));

/** Scripts in plain JavaScript get no help from the types, and a misspelt option must not pass for the default. */
const OPTIONS = v.strictObject({
  algorithm: v.optional(v.string()),
  settings: v.optional(v.record(v.string(), asText), {}),
  goal: v.optional(v.picklist(['sat', 'valid']), DEFAULT_METHOD.goal),
  choose: v.optional(v.array(asText), []),
  seed: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_SEED)), DEFAULT_METHOD.seed),
  detail: v.optional(v.picklist(['steps', 'fine']), DEFAULT_METHOD.detail),
  timeout: v.optional(v.pipe(v.number(), v.gtValue(0)), Number.POSITIVE_INFINITY),
  check: v.optional(v.boolean(), false),
  record: v.optional(v.boolean(), false),
});

interface Request {
  readonly method: Method;
  readonly milliseconds: number;
  readonly check: boolean;
  readonly record: boolean;
}

export function requestOf(options: SolveOptions): Request {
  const parsed = v.safeParse(OPTIONS, options);
  if (!parsed.success) {
    const [issue] = parsed.issues;
    const name = v.getDotPath(issue);
    throw new SetupError(
      issue.expected === 'never' ? `there is no option "${name}"` : `${name ?? 'options'}: ${issue.message}`,
    );
  }
  const { algorithm, settings, choose, timeout, check, record, ...rest } = parsed.output;
  const method = { ...rest, ...namedOrFastest(algorithm, settings), choose: choose.join(',') };
  return { method, milliseconds: 1000 * timeout, check, record };
}
