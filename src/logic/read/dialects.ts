const ONLY_CNF = 'Only plain CNF is read';
const WCNF = `This is weighted MaxSAT (WCNF). ${ONLY_CNF}: remove the weights and use the header "p cnf".`;
const GCNF = `This is group-oriented CNF (GCNF). ${ONLY_CNF}: remove the {groups} and use the header "p cnf".`;
const QDIMACS = `This is QDIMACS, with quantifiers. ${ONLY_CNF}: remove the "a" and "e" lines to ask for any model.`;
const XOR = 'XOR constraints are not part of DIMACS CNF; write a formula with xor instead, such as a xor b xor !c.';
const SMT_LIB = 'This is SMT-LIB, which is not read. Write the assertions as formulas, such as p & (q | !r).';
const GRAPH = 'This is a DIMACS graph, not a formula. Encode the question about it as clauses first.';
const ANSWER = "This is a solver's answer, not a problem. Give the CNF that it was solving.";

const BY_FORMAT: ReadonlyMap<string, string> = new Map([
  ['wcnf', WCNF],
  ['gcnf', GCNF],
  ['qcnf', QDIMACS],
  ['xnf', XOR],
  ['xcnf', XOR],
  ['edge', GRAPH],
  ['col', GRAPH],
]);

/** None of these can begin a formula, since each has two operands in a row. */
const BY_LINE: readonly (readonly [RegExp, string])[] = [
  [/^h[ \t]+-?\d/i, WCNF],
  [/^\{\d+\}[ \t]+-?\d/, GCNF],
  [/^[ae][ \t]+\d/i, QDIMACS],
  [/^x[ \t]*-?\d+[ \t]+-?\d/i, XOR],
  [/^s (UN)?SATISFIABLE/, ANSWER],
  [/^\([ \t]*(set-(logic|info|option)|(declare|define)-(const|fun|sort)|check-sat|assert[ \t]+\()/, SMT_LIB],
];

/** Why a header `p <format>` other than `p cnf` is refused. */
export const refusalOfFormat = (format: string): string =>
  BY_FORMAT.get(format) ?? `This is the "${format}" format. ${ONLY_CNF}, with the header "p cnf".`;

/** Why a line is refused, if it gives away a format that is not read. */
export const refusalOfLine = (line: string): string | undefined => BY_LINE.find(([mark]) => mark.test(line))?.[1];
