import * as v from 'valibot';
import type { Route } from '../../run/link.ts';
import { type ExerciseId, KINDS, type Level } from './catalogue.ts';

const FIELDS = v.object({
  kind: v.picklist(
    KINDS.map(({ id }) => id),
    'this version of Dilemma has no such kind of exercise',
  ),
  level: v.pipe(
    v.optional(v.picklist(['1', '2', '3'], 'level must be 1, 2 or 3'), '1'),
    v.transform((level) => Number(level) as Level),
  ),
  seed: v.pipe(
    v.optional(v.string(), '1'),
    v.regex(/^\d{1,12}$/, 'seed must be a whole number of at most 12 digits'),
    v.transform(Number),
  ),
  input: v.optional(v.string()),
});

/** The exercise that the page's fields name, or what is wrong with them. */
export function exerciseAt(params: Route['params']): ExerciseId | string {
  const parsed = v.safeParse(FIELDS, params);
  return parsed.success ? parsed.output : `This link names no exercise: ${parsed.issues[0].message}.`;
}

export function paramsOf({ kind, level, seed, input }: ExerciseId): Route['params'] {
  return { kind, level: String(level), seed: String(seed), ...(input !== undefined && { input }) };
}
