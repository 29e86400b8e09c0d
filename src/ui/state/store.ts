import { create } from 'zustand';
import type { Frame, ViewOptions } from '../../explain/frame.ts';
import type { Highlight } from '../../explain/source.ts';
import type { ConstraintName, MathText, Term } from '../../explain/text.ts';
import type { Question } from '../../explain/why/argument.ts';
import { lastAtMost } from '../../logic/search-sorted.ts';
import type { NamedBreakpoint } from '../../run/breakpoints.ts';
import { DEFAULT_METHOD, type Method } from '../../run/setup.ts';
import type { ModelView, Status } from '../../run/status.ts';
import type { ProofCheck } from '../../worker/examiner.ts';
import type { Opened, RunInfo } from '../../worker/session.ts';

export interface Notice {
  readonly tone: 'info' | 'error';
  readonly text: string;
  readonly link?: { readonly label: string; readonly href: string };
  readonly action?: { readonly label: string; readonly perform: () => void };
}

export type ReadingStage = 'unpacking' | 'reading' | 'preparing';

/** What the user clicked on to get a menu of things to do with it. */
export interface Inspected {
  readonly anchor: DOMRect;
  readonly term?: Term;
  readonly constraint?: ConstraintName;
  /** The step at which it happened. */
  readonly step?: number;
  readonly learnedAt?: number;
  /** What is known of it, to ask "why?" of. */
  readonly known?: { readonly question: Question; readonly text: MathText };
}

/** What has been found out about the run's answer. */
export interface Examination {
  readonly check?: 'checking' | ProofCheck;
  readonly crossCheck?: boolean;
  /** What the second worker is doing at the user's request. */
  readonly task?: string;
  /** The models after the solver's own, and which of them all is on show. */
  readonly laterModels: readonly ModelView[];
  readonly shownModel: number;
  readonly hasAllModels?: boolean;
}

export const UNEXAMINED: Examination = { laterModels: [], shownModel: 0 };

/** Steps a second. */
export const SPEEDS = [0.5, 1, 2, 4, 8, 16, 64, 1000];

export interface Store {
  /** What the user has now. The run catches up with it after a pause. */
  readonly input: string;
  readonly method: Method;
  /** The text was edited or opened since the goal was set. */
  readonly goalIsInherited: boolean;
  /** The last good run, with the frame that belongs to it. */
  readonly info?: RunInfo;
  readonly solvedInput: string;
  readonly status?: Status;
  readonly examination: Examination;
  /** With "only what mattered": the steps that the cursor may stand on. */
  readonly relevant?: 'finding' | Int32Array;
  readonly frame?: Frame;
  /** Why the input or the method gives no run. */
  readonly refusal?: Exclude<Opened, { kind: 'run' }>;
  /** Whether the run was made from the text as it stands, so that its spans can be trusted. */
  readonly inSync: boolean;
  /** How far a file or a text is on its way to a run. */
  readonly reading?: ReadingStage;
  /** The step asked for. It may lie beyond what has been recorded so far. */
  readonly target: number;
  /** While a prediction is open: the last step that may be seen. */
  readonly horizon?: number;
  readonly presenting: boolean;
  readonly playing: boolean;
  readonly speed: number;
  /** The chosen tab of each pane, by the pane's first tab. */
  readonly tabs: Readonly<Record<string, string>>;
  readonly viewOptions: ViewOptions;
  readonly highlight?: Highlight;
  readonly breakpoints: readonly NamedBreakpoint[];
  readonly inspected?: Inspected;
  readonly notice?: Notice;
  /** The offer to bring back a text that was replaced. No other notice takes its place. */
  readonly undo?: Notice;
  readonly dialog?: 'examples' | 'help' | 'saved';
  readonly fontsLoaded: boolean;
  /** The first picture is on screen, so what it does not need may load. */
  readonly isPainted: boolean;
}

export const useStore = create<Store>(() => ({
  input: '',
  solvedInput: '',
  examination: UNEXAMINED,
  method: DEFAULT_METHOD,
  goalIsInherited: false,
  inSync: false,
  target: 0,
  presenting: false,
  playing: false,
  speed: 1,
  tabs: {},
  breakpoints: [],
  viewOptions: { rows: { from: 0, to: 40 }, variableRows: { from: 0, to: 40 }, folds: {} },
  fontsLoaded: false,
  isPainted: false,
}));

export const { getState, setState } = useStore;

export const lastStepOf = ({ status }: Store): number => status?.timeline.lastStep ?? 0;

/** The last step that the cursor may go to. */
export const reachOf = (store: Store): number => Math.min(lastStepOf(store), store.horizon ?? Infinity);

/** The step so many on from the target, counting only those that the cursor may stand on. */
export function stepFrom(store: Store, steps: number): number {
  const { relevant, target } = store;
  const lastStep = reachOf(store);
  if (typeof relevant !== 'object') return Math.max(Math.min(Math.min(target, lastStep) + steps, lastStep), 0);
  return relevant[Math.max(Math.min(lastAtMost(relevant, target) + steps, relevant.length - 1), 0)];
}

export const cursorOf = (store: Store): number => stepFrom(store, 0);

export const modelsOf = ({ status, examination }: Store): ModelView[] =>
  status?.model ? [status.model, ...examination.laterModels] : [];

export const notify = (notice?: Notice): void => setState({ notice });
