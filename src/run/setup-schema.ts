import * as v from 'valibot';
import { MAX_SEED } from './setup.ts';

/** A `Setup`, as every stored format holds it. */
export const SETUP = v.object({
  input: v.string(),
  goal: v.picklist(['sat', 'valid']),
  algorithm: v.string(),
  settings: v.record(v.string(), v.string()),
  choose: v.string(),
  seed: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_SEED)),
  detail: v.picklist(['steps', 'fine']),
});
