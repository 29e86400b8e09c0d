import { MEANINGS, MENDS, type Meaning } from './spellings.ts';

// The spellings as a trie, so that one is found in a text without cutting a string out of it. Letter case is ignored.

/** A sign with a mend is "unknown". */
export type Spelled = Meaning | 'unknown';

const SPELLINGS: readonly (readonly [string, Spelled])[] = [
  ...[...MENDS.keys()].map((sign) => [sign, 'unknown'] as const),
  ...MEANINGS,
  ['\\ ', 'layout'],
];

const ALPHABET = [...new Set(SPELLINGS.flatMap(([spelling]) => [...spelling]))];
const WIDTH = ALPHABET.length + 1;
/** By UTF-16 unit: its place in the alphabet from 1, or 0. */
const COLUMNS = new Uint8Array(0x10000);
ALPHABET.forEach((character, index) => {
  COLUMNS[character.charCodeAt(0)] = index + 1;
  if (/[a-z]/.test(character)) COLUMNS[character.toUpperCase().charCodeAt(0)] = index + 1;
});

/** Nodes are numbers. No spelling goes through `NOWHERE`. */
export const [NOWHERE, ROOT] = [0, 1];
const MOST_NODES = SPELLINGS.reduce((sum, [spelling]) => sum + spelling.length, ROOT + 1);
const CHILDREN = new Uint16Array(MOST_NODES * WIDTH);
const SPELLED: (Spelled | undefined)[] = Array(MOST_NODES).fill(undefined);
const HAS_CHILDREN = new Uint8Array(MOST_NODES);

let nodes = ROOT + 1;
for (const [spelling, spelled] of SPELLINGS) {
  let node = ROOT;
  for (const character of spelling) {
    const cell = node * WIDTH + COLUMNS[character.charCodeAt(0)];
    HAS_CHILDREN[node] = 1;
    CHILDREN[cell] ||= nodes++;
    node = CHILDREN[cell];
  }
  SPELLED[node] = spelled;
}

export const childOf = (node: number, code: number): number => CHILDREN[node * WIDTH + COLUMNS[code]];
export const spelledAt = (node: number): Spelled | undefined => SPELLED[node];
export const hasChildren = (node: number): boolean => HAS_CHILDREN[node] === 1;

/** What the text from `start` to `end` spells, if anything. */
export function meaningOf(text: string, start: number, end: number): Spelled | undefined {
  let node = ROOT;
  for (let at = start; at < end && node !== NOWHERE; at++) node = childOf(node, text.charCodeAt(at));
  return SPELLED[node];
}
