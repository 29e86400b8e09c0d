import * as v from 'valibot';
import { descriptorOf } from '../solvers/registry.ts';
import { resolveSettings, SetupError } from '../solvers/settings.ts';
import { parseChoices } from './choices.ts';
import { DEFAULT_METHOD, MAX_SEED, type Setup } from './setup.ts';

export const LINK_VERSION = 1;
/** A longer input is compressed, where that makes the link shorter. */
const LONGEST_PLAIN_INPUT = 300;
/** Browsers refuse addresses of about twice this. */
export const MAX_LINK_LENGTH = 1_000_000;
const UNKNOWN_VERSION = 'it has no version that Dilemma knows';

/** A run and a step in it. With no `input`, the link applies to the text that the user has. */
export interface Link extends Omit<Setup, 'input'> {
  readonly input?: string;
  readonly step: number;
  /** The tab that the compact player opens with. */
  readonly view?: string;
}

/** The page that a fragment names, with that page's own fields. The workbench has no name. */
export interface Route {
  readonly page?: string;
  readonly params: Readonly<Record<string, string>>;
}

const whole = (name: string, max: number, fallback: number) =>
  v.pipe(
    v.optional(v.string(), String(fallback)),
    v.regex(/^\d+$/, `${name} must be a whole number`),
    v.transform(Number),
    v.maxValue(max, `${name} is too large`),
  );

/** Every other field is a setting of the algorithm. */
const FIELDS = v.looseObject({
  v: v.literal(String(LINK_VERSION), UNKNOWN_VERSION),
  input: v.optional(v.string()),
  z: v.optional(v.string()),
  goal: v.optional(v.picklist(['sat', 'valid'], 'goal must be sat or valid'), DEFAULT_METHOD.goal),
  algorithm: v.optional(v.string(), DEFAULT_METHOD.algorithm),
  choose: v.optional(v.string(), DEFAULT_METHOD.choose),
  seed: whole('seed', MAX_SEED, DEFAULT_METHOD.seed),
  detail: v.optional(v.picklist(['steps', 'fine'], 'detail must be steps or fine'), DEFAULT_METHOD.detail),
  step: whole('step', Number.MAX_SAFE_INTEGER, 0),
  embed: v.optional(v.picklist(['0', '1'], 'embed must be 0 or 1'), '0'),
  view: v.optional(v.string()),
});

/** Reads a URL's fragment. Throws a SetupError, worded for the user, if it is damaged or too new. */
export async function parseLink(fragment: string): Promise<Link> {
  const parsed = v.safeParse(FIELDS, fieldsOf(fragment));
  if (!parsed.success) throw damaged(parsed.issues[0].message);
  const { v: _version, embed: _embed, view, z, input, ...run } = parsed.output;
  const { goal, algorithm, choose, seed, detail, step, ...rest } = run;
  const settings = rest as Record<string, string>;
  try {
    resolveSettings(descriptorOf(algorithm), settings);
    parseChoices(choose);
    const text = z === undefined ? input : (await import('./packing.ts')).unpack(z);
    return { input: text, goal, algorithm, settings, choose, seed, detail, step, ...(view && { view }) };
  } catch (error) {
    throw error instanceof SetupError ? damaged(error.message) : error;
  }
}

/** The fragment, with its "#". What has its default is left out. */
export async function formatLink({ input, settings, ...method }: Setup, step: number): Promise<string> {
  const plain = `input=${escapeValue(input)}`;
  const packed = input.length > LONGEST_PLAIN_INPUT ? `z=${(await import('./packing.ts')).pack(input)}` : plain;
  const fields = {
    ...(method.goal !== DEFAULT_METHOD.goal && { goal: method.goal }),
    algorithm: method.algorithm,
    ...settings,
    ...(method.choose !== '' && { choose: method.choose }),
    ...(method.seed !== DEFAULT_METHOD.seed && { seed: method.seed }),
    ...(method.detail !== DEFAULT_METHOD.detail && { detail: method.detail }),
    ...(step > 0 && { step }),
  };
  const fragment = [`#v=${LINK_VERSION}`, packed.length < plain.length ? packed : plain, ...pairsOf(fields)].join('&');
  if (fragment.length <= MAX_LINK_LENGTH) return fragment;
  throw new SetupError('This input is too large for a link. Share the file instead.');
}

/** Throws a SetupError for a page's link that is damaged or too new. A workbench's link is left to `parseLink`. */
export function parseRoute(fragment: string): Route {
  if (!/(^#?|&)page=/.test(fragment)) return { params: {} };
  const { v: version, page, ...params } = fieldsOf(fragment);
  if (version !== String(LINK_VERSION)) throw damaged(UNKNOWN_VERSION);
  return { page, params };
}

export const formatRoute = ({ page, params }: Route): string =>
  page === undefined ? '#' : `#${pairsOf({ v: LINK_VERSION, page, ...params }).join('&')}`;

/** Read apart from the rest, so that even a damaged link stays a player and leaves the visitor's work alone. */
export const asksForPlayer = (fragment: string): boolean => /(^#?|&)embed=1(&|$)/.test(fragment);

/** A workbench's link, made into one for the compact player. */
export const playerLink = (fragment: string, view?: string): string => withView(`${fragment}&embed=1`, view);

export const withView = (fragment: string, view?: string): string =>
  [fragment, ...pairsOf(view ? { view } : {})].join('&');

const pairsOf = (fields: Readonly<Record<string, string | number>>): string[] =>
  Object.entries(fields).map(([key, value]) => `${key}=${escapeValue(String(value))}`);

function fieldsOf(fragment: string): Record<string, string> {
  if (fragment.length > MAX_LINK_LENGTH) throw damaged(`it is longer than ${MAX_LINK_LENGTH} characters`);
  const fields: Record<string, string> = { v: String(LINK_VERSION), ...splitFields(fragment) };
  if (Number(fields.v) > LINK_VERSION) {
    throw new SetupError(`This link was made by a newer version of Dilemma (link version ${fields.v}).`);
  }
  return fields;
}

const damaged = (why: string): SetupError => new SetupError(`This link is damaged: ${why}.`);

/** Brackets are escaped too, since they would end the link in Markdown. */
function escapeValue(value: string): string {
  const wellFormed = value.replace(/\p{Surrogate}/gu, '\uFFFD');
  return encodeURIComponent(wellFormed).replace(
    /[()'*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

function splitFields(fragment: string): Record<string, string> {
  const pairs = fragment.replace(/^#/, '').split('&').filter(Boolean);
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, key, value] = /^([^=]*)=(.*)$/s.exec(pair) ?? [];
      if (key === undefined) throw damaged(`"${pair.slice(0, 40)}" has no value (write & in an input as %26)`);
      try {
        return [key, decodeURIComponent(value.replaceAll('+', ' '))];
      } catch {
        throw damaged(`${key} has a broken % escape`);
      }
    }),
  );
}
