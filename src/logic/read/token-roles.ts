import { isBinary } from './spellings.ts';
import { KINDS, type Kind } from './token-automaton.ts';

/** All that the passes ahead of a parse need to know of a token. Those below `CLOSE` start an operand. */
export const [NAME, NUMBER, CONSTANT, OPEN, NOT, CONDITIONAL, CLOSE, BINARY, COMMA, BOX, NEWLINE, OTHER] =
  Array(12).keys();

const ROLE_OF: Partial<Record<Kind, number>> = {
  name: NAME,
  number: NUMBER,
  true: CONSTANT,
  false: CONSTANT,
  open: OPEN,
  not: NOT,
  if: CONDITIONAL,
  ite: CONDITIONAL,
  close: CLOSE,
  comma: COMMA,
  box: BOX,
  newline: NEWLINE,
};

/** By a kind's number. */
export const ROLES = Uint8Array.from(KINDS, (kind) => (isBinary(kind) ? BINARY : (ROLE_OF[kind] ?? OTHER)));
