export type BinaryOperator = 'and' | 'xor' | 'or' | 'implies' | 'implied' | 'iff';

export type Meaning =
  | BinaryOperator
  | 'not'
  | 'true'
  | 'false'
  | 'if'
  | 'then'
  | 'else'
  | 'ite'
  | 'open'
  | 'close'
  | 'comma'
  | 'box'
  | 'layout';

/** Words and LaTeX commands match in any letter case. `v`, `1` and `0` depend on their place, so they are not here. */
const SPELLINGS: Record<Meaning, string> = {
  not: '! ~ - ¬ ∼ not \\neg \\lnot \\sim',
  and: '& && /\\ ∧ ⋀ and \\land \\wedge \\&',
  xor: '^ ⊕ ⊻ xor \\oplus \\veebar',
  or: '| || \\/ ∨ ⋁ or \\lor \\vee',
  implies: '-> --> => ==> → ⇒ ⟶ ⟹ ⊃ implies \\to \\rightarrow \\longrightarrow \\implies \\supset',
  implied: '<- <== ← ⇐ ⟵ ⟸ \\leftarrow \\longleftarrow \\gets \\impliedby',
  iff: '<-> <--> <=> <==> ↔ ⇔ ⟷ ⟺ ≡ iff \\leftrightarrow \\longleftrightarrow \\iff \\equiv',
  true: '⊤ true \\top',
  false: '⊥ false \\bot',
  if: 'if',
  // biome-ignore lint/suspicious/noThenProperty: a string, so this table cannot be taken for a promise
  then: 'then',
  else: 'else',
  ite: 'ite',
  open: '( [ { \\{',
  close: ') ] } \\}',
  comma: ',',
  box: '□ ◻ ☐ \\box \\square',
  layout: '$ \\( \\) \\[ \\] \\\\ \\, \\; \\: \\! \\left \\right \\big \\bigl \\bigr \\quad \\qquad',
};

export const MEANINGS: ReadonlyMap<string, Meaning> = new Map(
  Object.entries(SPELLINGS).flatMap(([meaning, spellings]) =>
    spellings.split(' ').map((spelling) => [spelling, meaning as Meaning] as const),
  ),
);

/** Signs that mean different things in different books, each with what to write instead. */
export const MENDS: ReadonlyMap<string, string> = new Map([
  ['=', 'Write <-> for "if and only if".'],
  ['==', 'Write <-> for "if and only if".'],
  ['!=', 'Write xor for "differs from".'],
  ['≠', 'Write xor for "differs from".'],
  ['<=', 'Write <- for "is implied by", or <-> for "if and only if".'],
  ['<', 'Write <- for "is implied by", or <-> for "if and only if".'],
  ['>', 'Write -> for "implies".'],
  ['+', 'Write | for "or", or xor for exclusive or.'],
  ['*', 'Write & for "and".'],
  ['·', 'Write & for "and".'],
  ['/', 'Write /\\ for "and", \\/ for "or", or // to start a comment.'],
  ['\\', 'Write /\\ for "and", or \\/ for "or".'],
  ['?', 'Write a conditional as "if a then b else c".'],
  [';', 'Put each formula on a line of its own, or join them with &.'],
  ['.', 'A formula needs no full stop: remove it.'],
  ['∀', 'Only propositional logic is read, without quantifiers.'],
  ['∃', 'Only propositional logic is read, without quantifiers.'],
  ['⊢', 'Write premises -> conclusion, and ask whether that is valid.'],
  ['⊨', 'Write premises -> conclusion, and ask whether that is valid.'],
  ['|=', 'Write premises -> conclusion, and ask whether that is valid.'],
]);

/** Higher binds tighter. */
export const PRECEDENCE: Record<BinaryOperator, number> = { and: 5, xor: 4, or: 3, implies: 2, implied: 2, iff: 1 };

export const isBinary = (kind: string): kind is BinaryOperator =>
  kind === 'and' || kind === 'or' || kind === 'xor' || kind === 'implies' || kind === 'implied' || kind === 'iff';
