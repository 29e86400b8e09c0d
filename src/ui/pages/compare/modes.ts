import { type ComponentType, lazy } from 'react';
import type { Fields, Request } from './request.ts';

export interface ModeProps {
  readonly request: Request;
  /** For a mode that needs the form's room, and so has it folded away. */
  readonly onToggleForm: () => void;
  readonly isFormOpen: boolean;
}

/** One of the page's tools. They share a form, and a notation in links. */
export interface Mode {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** The form's first contents. */
  readonly initial: Fields;
  /** The heading over its configurations, and how many it takes where that is fixed. */
  readonly configurations: { readonly title: string; readonly count?: number };
  /** Which of the form's other fields it has. */
  readonly options: readonly string[];
  readonly View: ComponentType<ModeProps>;
}

export const MODES: readonly Mode[] = [
  {
    id: 'lab',
    title: 'Lab',
    summary:
      'Run configurations on generated problems or on your own files, plot them, and click a point to watch its run.',
    initial: {
      p1: 'random-ksat size=50..150/25 seed=1..5',
      c1: 'dpll order=moms',
      c2: 'cdcl preset=minisat',
      c3: 'knuth-l',
      seconds: '2',
    },
    configurations: { title: 'Configurations' },
    options: ['seconds', 'work', 'repeats', 'workers'],
    View: lazy(async () => ({ default: (await import('./LabResults.tsx')).LabResults })),
  },
  {
    id: 'side',
    title: 'Side by side',
    summary: 'Step through two algorithms or settings on one problem together, and find the step at which they part.',
    initial: { p1: 'pigeonhole size=3', c1: 'dpll pure=false', c2: 'cdcl' },
    configurations: { title: 'Left and right', count: 2 },
    options: [],
    View: lazy(() => import('./SideBySide.tsx')),
  },
  {
    id: 'portfolio',
    title: 'Portfolio',
    summary: 'Start several solvers on one problem at once. The first answer wins, and opens as an ordinary run.',
    initial: { p1: 'random-ksat size=250 seed=2', c1: 'cdcl preset=fast', c2: 'knuth-l', c3: 'walksat preset=fast' },
    configurations: { title: 'Members' },
    options: [],
    View: lazy(() => import('./Portfolio.tsx')),
  },
  {
    id: 'cubes',
    title: 'Cube and conquer',
    summary: 'Cut one problem into cubes by lookahead, and watch the tree fill in as all cores conquer them.',
    initial: { p1: 'random-ksat size=220 seed=1', c1: 'cdcl preset=fast' },
    configurations: { title: 'Conquer with', count: 1 },
    options: ['cubes', 'workers', 'check'],
    View: lazy(() => import('./Cubes.tsx')),
  },
];
