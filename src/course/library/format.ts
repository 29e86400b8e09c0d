import * as v from 'valibot';
import { parseChoices } from '../../run/choices.ts';
import { SETUP } from '../../run/setup-schema.ts';
import { descriptorOf } from '../../solvers/registry.ts';
import { resolveSettings, SetupError } from '../../solvers/settings.ts';

/** One format serves files, links and the browser's storage. */
const FORMAT = 'dilemma';
const VERSION = 1;

export const FILE_ENDING = '.dilemma.json';
export const LIMITS = { bytes: 20 * 2 ** 20, items: 500, pages: 200, name: 200, note: 5000 };

const text = (most: number) => v.pipe(v.string(), v.maxLength(most, `is longer than ${most} characters`));
const whole = (most = Number.MAX_SAFE_INTEGER) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));
const list = <Entry extends v.GenericSchema>(entry: Entry, most: number) =>
  v.pipe(v.array(entry), v.maxLength(most, `has more than ${most} entries`));

const BOOKMARK = v.object({
  title: text(LIMITS.name),
  /** An index into the lesson's runs. */
  run: whole(),
  step: whole(),
  views: list(text(LIMITS.name), 3),
  /** Unless it is empty, it is asked one step earlier. */
  question: text(LIMITS.note),
  note: text(LIMITS.note),
});

const LESSON = v.object({
  kind: v.literal('lesson'),
  name: text(LIMITS.name),
  runs: list(SETUP, LIMITS.pages),
  pages: list(BOOKMARK, LIMITS.pages),
});

const WORK = v.object({ kind: v.literal('work'), name: text(LIMITS.name), run: SETUP, step: whole() });

const FILE = v.object({
  version: v.literal(VERSION),
  items: list(v.variant('kind', [LESSON, WORK]), LIMITS.items),
});

export type Bookmark = v.InferOutput<typeof BOOKMARK>;
export type OwnLesson = v.InferOutput<typeof LESSON>;
export type SavedWork = v.InferOutput<typeof WORK>;
export type Item = OwnLesson | SavedWork;

export const writeItems = (items: readonly Item[], indent = 0): string =>
  JSON.stringify({ format: FORMAT, version: VERSION, items }, null, indent);

export const TOO_LARGE = `it is larger than ${LIMITS.bytes / 2 ** 20} MB`;

/** All or nothing. A SetupError's message says why, and can follow a colon. */
export function readItems(source: string): Item[] {
  if (source.length > LIMITS.bytes) throw new SetupError(TOO_LARGE);
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(source);
  } catch {
    throw new SetupError('it is cut short, or is not a lesson or saved work');
  }
  if (data?.format !== FORMAT) throw new SetupError('it is not a lesson or saved work');
  if (typeof data.version === 'number' && data.version > VERSION)
    throw new SetupError(`it was made by a newer version of Dilemma (format version ${data.version})`);
  const parsed = v.safeParse(FILE, data, { abortEarly: true, message: 'is missing or has a wrong value' });
  if (!parsed.success) throw damaged(`${v.getDotPath(parsed.issues[0])?.slice(0, 80)} ${parsed.issues[0].message}`);
  for (const item of parsed.output.items) checkRuns(item);
  return parsed.output.items;
}

const damaged = (why: string): SetupError => new SetupError(`it is damaged (${why})`);

function checkRuns(item: Item): void {
  if (item.kind === 'lesson' && item.pages.some(({ run }) => run >= item.runs.length))
    throw damaged('a page names a run that is not there');
  try {
    for (const { algorithm, settings, choose } of item.kind === 'lesson' ? item.runs : [item.run]) {
      resolveSettings(descriptorOf(algorithm), settings);
      parseChoices(choose);
    }
  } catch (error) {
    throw new SetupError(`this version of Dilemma cannot run it (${(error as Error).message.slice(0, 200)})`);
  }
}

export const nameOf = ({ name, kind }: Item): string => name.trim() || `Untitled ${kind}`;

export const fileNameOf = (name: string): string =>
  `${
    name
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .slice(0, 60)
      .replace(/^-|-$/g, '') || 'saved'
  }${FILE_ENDING}`;
