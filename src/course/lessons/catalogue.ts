import type { Lesson } from './lesson.ts';
import { CNF } from './texts/cnf.ts';
import { DILEMMA } from './texts/dilemma.ts';
import { DOMAINS } from './texts/domains.ts';
import { DPLL } from './texts/dpll.ts';
import { HEURISTICS } from './texts/heuristics.ts';
import { LEARNING } from './texts/learning.ts';
import { LOCAL_SEARCH } from './texts/local-search.ts';
import { LOOKAHEAD } from './texts/lookahead.ts';
import { REFINEMENT } from './texts/refinement.ts';
import { RESOLUTION } from './texts/resolution.ts';
import { RESTARTS } from './texts/restarts.ts';
import { TRIPLETS } from './texts/triplets.ts';
import { WATCHES } from './texts/watches.ts';

export const PARTS: readonly { readonly title: string; readonly lessons: readonly Lesson[] }[] = [
  { title: 'From formulas to search', lessons: [CNF, RESOLUTION, DPLL] },
  { title: 'Inside a modern solver', lessons: [LEARNING, WATCHES, HEURISTICS, RESTARTS] },
  { title: 'Other views of search', lessons: [LOOKAHEAD, LOCAL_SEARCH, REFINEMENT] },
  { title: 'Stålmarck’s method', lessons: [TRIPLETS, DILEMMA, DOMAINS] },
];

export const LESSONS: readonly Lesson[] = PARTS.flatMap(({ lessons }) => lessons);
