import { isConstant, type Literal, TRUE, type Variable, variableOf } from '../../../logic/literal.ts';
import type { Fact } from '../../../logic/rules.ts';
import type { Subject } from '../subject.ts';
import { isDiffers, isEquals, isSeparator, Scanner, saysNothing, Unreadable } from './scanner.ts';

/**
 * Facts such as `a ≡ ¬b`, `a != b`, `a = b = 1`, and `¬a` for `a ≡ 0`. Where the exercise is about equivalences,
 * `{a, ¬b}` is a class, and 1 is always the constant.
 */
export function readFacts(text: string, subject: Subject, field = 0): Fact[] {
  if (saysNothing(text, subject)) return [];
  const hasClasses = subject.instance.encoding.form !== 'clauses';
  const scanner = new Scanner(text, subject, field);
  const facts: Fact[] = [];
  while (!scanner.isAtEnd) {
    const { token } = scanner;
    if (hasClasses && token.kind === 'open' && token.spelling.endsWith('{')) facts.push(...readBraces(scanner));
    else if (isSeparator(token) || ['and', 'open', 'close'].includes(token.kind)) scanner.take();
    else facts.push(...factsOf(readChain(scanner, hasClasses)));
  }
  return facts;
}

/** One literal, or several that are said to be equal. */
function readChain(scanner: Scanner, oneIsValue: boolean): Literal[] {
  const chain = [scanner.literal(oneIsValue)];
  let sign = 0;
  while (isEquals(scanner.token) || isDiffers(scanner.token)) {
    sign ^= Number(isDiffers(scanner.take()));
    chain.push(scanner.literal(true) ^ sign);
  }
  return chain;
}

const links = (chain: readonly Literal[]): Fact[] => chain.slice(1).map((member, i) => [chain[i], member]);
const factsOf = (chain: readonly Literal[]): Fact[] => (chain.length > 1 ? links(chain) : [[chain[0], TRUE]]);

/** Braces hold a class if all in them are bare literals, and otherwise a set of facts. */
function readBraces(scanner: Scanner): Fact[] {
  const chains: Literal[][] = [];
  while (!scanner.isAtEnd && !scanner.skip('close')) {
    if (isSeparator(scanner.token) || scanner.token.kind === 'open') scanner.take();
    else chains.push(readChain(scanner, true));
  }
  return chains.every((chain) => chain.length === 1) ? links(chains.flat()) : chains.flatMap(factsOf);
}

/** Literals such as `¬a` or `a = 0`, in the order given. A contradiction is FALSE. */
export function readLiterals(text: string, subject: Subject, field = 0): Literal[] {
  // Among numbered variables, a last 0 is how DIMACS ends a list.
  const list = subject.isNumbered ? text.replace(/(?<=\d)\s+0\s*$/, '') : text;
  return readFacts(list, subject, field)
    .map(([a, b]) => {
      if (isConstant(a) || isConstant(b)) return a ^ b;
      throw new Unreadable('Write literals here, not equivalences between variables.', field);
    })
    .filter((literal) => literal !== TRUE);
}

/** Variables in the order given, whatever their signs. */
export function readVariables(text: string, subject: Subject, field = 0): Variable[] {
  const scanner = new Scanner(text, subject, field);
  const variables: Variable[] = [];
  while (!scanner.isAtEnd) {
    if (isSeparator(scanner.token) || ['and', 'then', 'implies', 'open', 'close'].includes(scanner.token.kind)) {
      scanner.take();
      continue;
    }
    const literal = scanner.literal();
    if (isConstant(literal)) throw scanner.refusal('Write a variable here, not a value.');
    variables.push(variableOf(literal));
  }
  return variables;
}
