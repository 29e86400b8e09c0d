import { END, ENTRY, holdsLetterV, KIND, Scanner, START } from './scanner.ts';
import { BINARY, BOX, CLOSE, COMMA, CONDITIONAL, NAME, NEWLINE, NOT, NUMBER, OPEN, ROLES } from './token-roles.ts';
import { Tokens } from './tokens.ts';

/** How far to look for a connective in what cannot be a formula. One would only change which error is given. */
const MOST_SEARCHED = 1 << 20;

/** What the text so far ends in. `LETTER_V` is one after an operand, where it may be "or". */
const [OPENING, VARIABLE, CLOSING, VARIABLE_AND_NEWLINE, CLOSING_AND_NEWLINE, LETTER_V, OTHER] = [0, 1, 2, 3, 4, 5, 6];

interface Signs {
  /** Either of these rules out a formula. */
  listsClauses: boolean;
  listsLiterals: boolean;
  usesLetterV: boolean;
  depth: number;
  after: number;
}

/** Opens with a bracket, has no connective but negation, and shows something that a formula could not. */
export function isClauseNotation(text: string): boolean {
  const first = new Tokens(text).next();
  if (first.kind !== 'open') return first.kind === 'box';

  const signs: Signs = { listsClauses: false, listsLiterals: false, usesLetterV: false, depth: 1, after: OPENING };
  for (const scanner = new Scanner(text, first.end); scanner.scan(); ) {
    if (scanner.entries[START] > MOST_SEARCHED && pointToClauses(signs)) return true;
    const answer = gatherSigns(scanner, signs);
    if (answer !== undefined) return answer;
  }
  return pointToClauses(signs) || (first.spelling.endsWith('{') && !signs.usesLetterV);
}

const pointToClauses = (signs: Signs): boolean => signs.listsLiterals || (signs.listsClauses && !signs.usesLetterV);

/** Gives the answer, if the batch settles it. */
function gatherSigns({ text, entries, length }: Scanner, signs: Signs): boolean | undefined {
  let { depth, after } = signs;
  for (let entry = 0; entry < length; entry += ENTRY) {
    const role = ROLES[entries[entry + KIND]];
    if (role === NEWLINE) {
      if (after === VARIABLE) after = VARIABLE_AND_NEWLINE;
      else if (after === CLOSING) after = CLOSING_AND_NEWLINE;
    } else if (role === OPEN) {
      // A set of clauses is two brackets deep, so there is no need to look further.
      if (++depth > 2) return signs.listsLiterals;
      if (after === CLOSING) signs.listsClauses = true;
      after = OPENING;
    } else if (role === CLOSE) {
      depth--;
      if (after === OPENING) signs.listsClauses = true;
      // "(u v)" cannot be a formula, though "(u v w)" can.
      if (after === LETTER_V) signs.listsLiterals = true;
      after = CLOSING;
    } else if (role === NAME && after >= VARIABLE && after < LETTER_V && holdsLetterV(entries, entry)) {
      signs.usesLetterV = true;
      after = LETTER_V;
    } else if (role === NAME || role === NUMBER) {
      if (after === VARIABLE) signs.listsLiterals = true;
      if (role === NUMBER && !isConstant(text, entries[entry + START], entries[entry + END])) signs.listsClauses = true;
      after = VARIABLE;
    } else if (role === BINARY || role === CONDITIONAL) {
      return false;
    } else {
      if (role === COMMA ? after === VARIABLE || after === LETTER_V : role === NOT && after === VARIABLE) {
        signs.listsLiterals = true;
      }
      if (role === BOX || (role === COMMA && (after === CLOSING || after === CLOSING_AND_NEWLINE)))
        signs.listsClauses = true;
      after = OTHER;
    }
  }
  Object.assign(signs, { depth, after });
  return undefined;
}

const isConstant = (text: string, start: number, end: number): boolean => end === start + 1 && text[start] <= '1';
