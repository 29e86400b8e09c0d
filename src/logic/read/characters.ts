import { HIGH_FACTOR, LOW_FACTOR, type Mixing, mixingOf } from './fingerprint.ts';
import { MARK, SPELLINGS, WORD } from './token-grammar.ts';

const [ANY_LETTER, ANY_MARK, ANY_OTHER] = ['ß', '\u0301', '\ufffd'];
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** Characters that the grammar treats alike share a column. These stand for the columns; the first is not used. */
export const SAMPLES = [...new Set(['', ...ASCII, ...[...SPELLINGS.keys()].join(''), ANY_LETTER, ANY_MARK, ANY_OTHER])];

/** By UTF-16 unit, filled as they are met. It stays 0 unless the unit is a whole character that mixes as most do. */
export const PLAIN_COLUMNS = new Uint8Array(0x10000);

export interface Character {
  readonly column: number;
  readonly units: number;
  readonly high: Mixing;
  readonly low: Mixing;
}

const CHARACTERS = new Map<number, Character>();

export const characterOf = (point: number): Character => CHARACTERS.get(point) ?? describe(point);

function describe(point: number): Character {
  const character = String.fromCodePoint(point);
  const isMark = MARK.test(character);
  const standIn = WORD.test(character) ? ANY_LETTER : isMark ? ANY_MARK : ANY_OTHER;
  const described = {
    column: SAMPLES.indexOf(SAMPLES.includes(character) ? character : standIn),
    units: character.length,
    high: mixingOf(character, HIGH_FACTOR),
    low: mixingOf(character, LOW_FACTOR),
  };
  const isPlain = !isMark && character.normalize('NFD') === character && !/[\ud800-\udfff]/.test(character);
  if (isPlain) PLAIN_COLUMNS[point] = described.column;
  else CHARACTERS.set(point, described);
  return described;
}
