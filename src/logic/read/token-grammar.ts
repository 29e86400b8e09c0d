import { MEANINGS, MENDS, type Meaning } from './spellings.ts';

// What may follow what within a token, a character at a time. Of the tokens that could start at a place, the longest does.

/** A sign with a mend is "unknown". Blanks are "layout", and a "newline" takes in the blanks and comments by it. */
export type Spelled = Meaning | 'unknown' | 'name' | 'number' | 'newline';

/** All that must be remembered of a token so far. `spelling` is in lower case, and starts one of `SPELLINGS`. */
export type State =
  | { readonly in: 'sign' | 'keyword'; readonly spelling: string }
  | { readonly in: 'command'; readonly spelling?: string; readonly letters: number }
  | { readonly in: 'blank' | 'newline' | 'comment' | 'number' | 'name' | 'underscore' | 'unknown' }
  | { readonly in: 'dots'; readonly after: 'number' | 'name'; readonly count: number }
  | Index;

/** Within a list such as `[i, j+1]` or `{12}`. `length` is that of the part so far. */
interface Index {
  readonly in: 'index';
  readonly closer: string;
  readonly entries: number;
  readonly part: 'space before' | 'entry' | 'space after';
  readonly length: number;
}

export const SPELLINGS: ReadonlyMap<string, Spelled> = new Map<string, Spelled>([
  ...[...MENDS.keys()].map((sign) => [sign, 'unknown'] as const),
  ...MEANINGS,
  ['\\ ', 'layout'],
]);
const BEGINNINGS = new Set([...SPELLINGS.keys()].flatMap((all) => [...all].map((_, last) => all.slice(0, last + 1))));

export const WORD = /^[\p{L}\p{N}_]/u;
export const MARK = /\p{M}/u;
const IN_NAME = /[\p{L}\p{N}\p{M}_']/u;
const STARTS_ENTRY = /[\p{L}\p{N}_-]/u;
const IN_ENTRY = /[\p{L}\p{N}_'+:.-]/u;

/** These keep the states few, and a bracket that turns out to be no index cheap. */
const [MAX_DOTS, MAX_SPACES, MAX_ENTRIES, MAX_ENTRY_LENGTH, MAX_LETTERS] = [16, 4, 32, 64, 40];

/** What the token is if it ends in this state. A final dot cannot: in "p -> q." it would silently make a second variable. */
export function kindIn(state: State): Spelled | undefined {
  switch (state.in) {
    case 'sign':
      return SPELLINGS.get(state.spelling) ?? (state.spelling.length === 1 ? 'unknown' : undefined);
    case 'command':
      return SPELLINGS.get(state.spelling ?? '') ?? 'unknown';
    case 'keyword':
      return SPELLINGS.get(state.spelling) ?? 'name';
    case 'underscore':
      return 'name';
    case 'blank':
      return 'layout';
    case 'comment':
      return 'newline';
    case 'newline':
    case 'number':
    case 'name':
    case 'unknown':
      return state.in;
    default:
      return undefined;
  }
}

/** Undefined if the character cannot belong to the token. */
export function stateAfter(state: State, character: string): State | undefined {
  switch (state.in) {
    case 'blank':
    case 'unknown':
      return undefined;
    case 'newline':
      if (/[#%]/.test(character)) return { in: 'comment' };
      return /[ \t\r\n]/.test(character) ? state : undefined;
    case 'comment':
      return character === '\n' ? { in: 'newline' } : state;
    case 'sign':
      if (state.spelling + character === '//') return { in: 'comment' };
      return state.spelling === '\\' && /[a-z]/i.test(character)
        ? inCommand('\\', 0, character)
        : spelledOn('sign', state.spelling, character);
    case 'command':
      return inCommand(state.spelling, state.letters, character);
    case 'keyword':
      // The bracket in "not[a]" groups; it is no index.
      if (character === '[' && SPELLINGS.has(state.spelling)) return undefined;
      return spelledOn('keyword', state.spelling, character) ?? afterName('name', character);
    case 'underscore':
      return character === '{' ? beforeEntry('}', 0) : afterName('name', character);
    case 'number':
    case 'name':
      return afterName(state.in, character);
    case 'dots':
      if (character !== '.') return inName(state.after, character);
      return state.count < MAX_DOTS ? { ...state, count: state.count + 1 } : undefined;
    case 'index':
      return inIndex(state, character);
  }
}

/** The state after a token's first character. */
export function stateAt(character: string): State {
  if (character === '\n') return { in: 'newline' };
  if (/[ \t\r]/.test(character)) return { in: 'blank' };
  if (/[#%]/.test(character)) return { in: 'comment' };
  if (!WORD.test(character)) return spelledOn('sign', '', character) ?? { in: 'unknown' };
  return spelledOn('keyword', '', character) ?? inName('number', character) ?? { in: 'name' };
}

function spelledOn(part: 'sign' | 'keyword', before: string, character: string): State | undefined {
  const spelling = before + character.toLowerCase();
  return BEGINNINGS.has(spelling) ? { in: part, spelling } : undefined;
}

function inCommand(before: string | undefined, letters: number, character: string): State | undefined {
  if (!/[a-z]/i.test(character) || letters === MAX_LETTERS) return undefined;
  const spelling = before && before + character.toLowerCase();
  return { in: 'command', spelling: spelling && BEGINNINGS.has(spelling) ? spelling : undefined, letters: letters + 1 };
}

function afterName(soFar: 'number' | 'name', character: string): State | undefined {
  if (character === '.') return { in: 'dots', after: soFar, count: 1 };
  return character === '[' ? beforeEntry(']', 0) : inName(soFar, character);
}

function inName(soFar: 'number' | 'name', character: string): State | undefined {
  if (!IN_NAME.test(character)) return undefined;
  if (character === '_') return { in: 'underscore' };
  return { in: /\d/.test(character) ? soFar : 'name' };
}

const beforeEntry = (closer: string, entries: number): State | undefined =>
  entries < MAX_ENTRIES ? { in: 'index', closer, entries, part: 'space before', length: 0 } : undefined;

function inIndex(index: Index, character: string): State | undefined {
  const { part, length } = index;
  const longer = (most: number): State | undefined => (length < most ? { ...index, length: length + 1 } : undefined);
  if (character === ' ') return part === 'entry' ? { ...index, part: 'space after', length: 1 } : longer(MAX_SPACES);
  if (part === 'space before') return STARTS_ENTRY.test(character) ? { ...index, part: 'entry', length: 1 } : undefined;
  if (character === index.closer) return { in: 'name' };
  if (character === ',') return beforeEntry(index.closer, index.entries + 1);
  return part === 'entry' && IN_ENTRY.test(character) ? longer(MAX_ENTRY_LENGTH) : undefined;
}
