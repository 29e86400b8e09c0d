import { identityOf } from './names.ts';
import { MEANINGS } from './spellings.ts';
import { endOfName } from './tokens.ts';

const NAMING_COMMENT = /^[ \t]*c[ \t]+(\d{1,9})[ \t]+(\S{1,200})[ \t\r]*$/gim;
/** "c 3032 clauses" counts something; it names nothing. */
const COUNTED_THING = /^(clauses?|variables?|vars|literals|lits|constraints|solutions?|models)$/i;
const PLURAL = /^[a-z]{3,}[^su_\d\W]s$/;
/** The views show all of x7, x_7, x_{7} and x[7] as they show an unnamed variable 7. */
const DEFAULT_LABEL = /^x(?:_?(\d+)|\[(\d+)\])$/;

/** By variable, the names that `c 12 name` comments give beyond doubt. */
export function namesFromComments(text: string, numbers: Int32Array): (string | undefined)[] {
  const byNumber = claimedNames(text);
  // "c 5 pigeons" and "c 4 holes" describe the problem, unless they are part of a real list of names.
  const isList = 2 * byNumber.size >= numbers.length - 1 || [...byNumber.values()].some((name) => !PLURAL.test(name));

  const uses = new Map<string, number>();
  for (const name of byNumber.values()) uses.set(identityOf(name), (uses.get(identityOf(name)) ?? 0) + 1);
  return Array.from(numbers, (number) => {
    const name = isList ? byNumber.get(number) : undefined;
    return name !== undefined && uses.get(identityOf(name)) === 1 ? name : undefined;
  });
}

/** By number, leaving out a number that is given two different names. */
function claimedNames(text: string): Map<number, string> {
  const names = new Map<number, string>();
  const disputed = new Set<number>();
  for (const [, digits, name] of text.matchAll(NAMING_COMMENT)) {
    const number = Number(digits);
    if (number === 0 || !canName(name, number)) continue;
    if ((names.get(number) ?? name) !== name) disputed.add(number);
    names.set(number, name);
  }
  for (const number of disputed) names.delete(number);
  return names;
}

function canName(name: string, number: number): boolean {
  if (endOfName(name, 0) !== name.length || !/\p{L}/u.test(name)) return false;
  const meaning = MEANINGS.get(name.toLowerCase());
  if (meaning === 'true' || meaning === 'false' || COUNTED_THING.test(name)) return false;
  const label = DEFAULT_LABEL.exec(identityOf(name));
  return !label || Number(label[1] ?? label[2]) === number;
}
