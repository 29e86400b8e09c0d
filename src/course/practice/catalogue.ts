/** What the page needs to know of practice without loading an exercise. Ids stand in links and in stored progress. */
export const KINDS = [
  {
    id: 'triplets',
    title: 'Name the triplets',
    method: 'Stålmarck’s method',
    summary: 'Turn a formula into one triplet for each connective.',
    levels: ['three connectives', 'five, with →, ⇔ and ⊕', 'six, as implications'],
    onePerFormula: true,
  },
  {
    id: 'rule',
    title: 'Apply a simple rule',
    method: 'Stålmarck’s method',
    summary: 'Say what a triplet and the known facts give.',
    levels: ['from a value', 'from equivalences', 'among five triplets'],
    onePerFormula: false,
  },
  {
    id: 'intersect',
    title: 'Intersect two branches',
    method: 'Stålmarck’s method',
    summary: 'Keep exactly what both cases of a dilemma agree on.',
    levels: ['one new fact', 'several new facts', 'form the classes too'],
    onePerFormula: false,
  },
  {
    id: 'refute',
    title: 'Refute in few dilemmas',
    method: 'Stålmarck’s method',
    summary: 'Choose the splits that reach a contradiction soonest.',
    levels: ['one dilemma', 'two dilemmas', 'three dilemmas'],
    onePerFormula: true,
  },
  {
    id: 'propagate',
    title: 'Propagate',
    method: 'Clauses',
    summary: 'Find every literal that unit propagation forces.',
    levels: ['one decision', 'perhaps a conflict', 'long chains'],
    onePerFormula: false,
  },
  {
    id: 'learn',
    title: 'Learn from a conflict',
    method: 'Clauses',
    summary: 'Find the first UIP, the learned clause and the jump level.',
    levels: ['two levels', 'three levels', 'a long jump'],
    onePerFormula: false,
  },
  {
    id: 'eliminate',
    title: 'Eliminate a variable',
    method: 'Clauses',
    summary: 'Replace a variable’s clauses by their resolvents.',
    levels: ['two resolvents', 'with tautologies', 'many pairs'],
    onePerFormula: false,
  },
] as const;

export type KindId = (typeof KINDS)[number]['id'];

export const LEVELS = [1, 2, 3] as const;
export type Level = (typeof LEVELS)[number];

/** A student's own problem beyond these is no work for a person. They also bound every search that an exercise makes. */
export const MOST = { characters: 4000, nodes: 160, formulaVariables: 12, variables: 40, triplets: 30, clauses: 60 };

/** Fixes an exercise, in every release. */
export interface ExerciseId {
  readonly kind: KindId;
  readonly level: Level;
  readonly seed: number;
  /** The student's own problem, in place of one made from the seed. */
  readonly input?: string;
}

/** FNV-1a. Links and stored progress depend on its exact output. */
export function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x01000193);
  return state >>> 0;
}
