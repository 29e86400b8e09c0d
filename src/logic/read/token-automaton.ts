import { SAMPLES } from './characters.ts';
import { kindIn, SPELLINGS, type Spelled, type State, stateAfter, stateAt } from './token-grammar.ts';

// The grammar as a table, by state and by a character's column. Each move is worked out when it is first needed.

export type Kind = Exclude<Spelled, 'layout'>;

/** A kind's number is its place here. */
export const KINDS: readonly Kind[] = [
  ...new Set(['newline', 'name', 'number', ...SPELLINGS.values()] as const),
].filter((kind) => kind !== 'layout');

/** The character goes into the fingerprint. */
export const MIXES = 1;
/** The character is the first of a token. */
export const BEGINS = 2;
/** A token ended before the character. */
export const YIELDS = 4;
/** A token may turn out to have ended before the character, as `a` does in `a[b | c]`. */
export const MAY_YIELD = 8;
/** It did, and what followed it is read again. The move has no other bits, so it leads to `BETWEEN_TOKENS`. */
export const BACKTRACKS = 16;

const ROW = 256;
/** The grammar has about 5,000. */
export const MOST_STATES = 1 << 13;
/** From its lowest bits up, a move holds its effects, the next state's row, and the kind of the token that it may yield. */
export const [EFFECT_BITS, ROW_BITS, KIND_SHIFT] = [ROW - 1, (MOST_STATES - 1) * ROW, 24];

/** 0 where it is not yet known. No move is 0, since one that leads to the first row begins a token. */
export const MOVES = new Int32Array(MOST_STATES * ROW);

const states: State[] = [];
const rows = new Map<string, number>();

export const BETWEEN_TOKENS = rowOf({ in: 'blank' });

export function moveFrom(row: number, column: number): number {
  MOVES[row + column] ||= workOut(states[row / ROW], SAMPLES[column]);
  return MOVES[row + column];
}

function workOut(state: State, character: string): number {
  const kind = kindIn(state);
  const next = stateAfter(state, character);
  const mixes = ' {}'.includes(character) ? 0 : MIXES;
  const ending = (effect: number): number =>
    kind && kind !== 'layout' ? effect | (KINDS.indexOf(kind) << KIND_SHIFT) : 0;
  if (next) return rowOf(next) | mixes | (kindIn(next) ? 0 : ending(MAY_YIELD));
  return kind ? rowOf(stateAt(character)) | mixes | BEGINS | ending(YIELDS) : BACKTRACKS;
}

function rowOf(state: State): number {
  const key = JSON.stringify(state);
  const row = rows.get(key) ?? (states.push(state) - 1) * ROW;
  rows.set(key, row);
  return row;
}
