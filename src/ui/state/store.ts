import { create } from 'zustand';
import type { Frame, ViewOptions } from '../../explain/frame.ts';
import type { Highlight } from '../../explain/source.ts';
import type { ConstraintName, Term } from '../../explain/text.ts';
import type { NamedBreakpoint } from '../../run/breakpoints.ts';
import { DEFAULT_METHOD, type Method } from '../../run/setup.ts';
import type { Status } from '../../run/status.ts';
import type { Opened, RunInfo } from '../../worker/session.ts';

export interface Notice {
  readonly tone: 'info' | 'error';
  readonly text: string;
  readonly action?: { readonly label: string; readonly perform: () => void };
}

/** What the user clicked on to get a menu of things to do with it. */
export interface Inspected {
  readonly anchor: DOMRect;
  readonly term?: Term;
  readonly constraint?: ConstraintName;
  /** The step at which it happened. */
  readonly step?: number;
}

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
  readonly status?: Status;
  readonly frame?: Frame;
  /** Why the input or the method gives no run. */
  readonly refusal?: Exclude<Opened, { kind: 'run' }>;
  /** Whether the run was made from the text as it stands, so that its spans can be trusted. */
  readonly inSync: boolean;
  /** A file is being unpacked or the input read. */
  readonly reading: boolean;
  /** The step asked for. It may lie beyond what has been recorded so far. */
  readonly target: number;
  readonly playing: boolean;
  readonly speed: number;
  /** The chosen tab of each pane, by the pane's first tab. */
  readonly tabs: Readonly<Record<string, string>>;
  readonly viewOptions: ViewOptions;
  readonly highlight?: Highlight;
  readonly breakpoints: readonly NamedBreakpoint[];
  readonly inspected?: Inspected;
  readonly notice?: Notice;
  readonly dialog?: 'examples' | 'help';
  readonly fontsLoaded: boolean;
}

export const useStore = create<Store>(() => ({
  input: '',
  method: DEFAULT_METHOD,
  goalIsInherited: false,
  inSync: false,
  reading: false,
  target: 0,
  playing: false,
  speed: 1,
  tabs: {},
  breakpoints: [],
  viewOptions: { rows: { from: 0, to: 40 }, variableRows: { from: 0, to: 40 }, folds: {} },
  fontsLoaded: false,
}));

export const { getState, setState } = useStore;

export const lastStepOf = ({ status }: Store): number => status?.timeline.lastStep ?? 0;
export const cursorOf = (store: Store): number => Math.min(store.target, lastStepOf(store));

export const notify = (notice?: Notice): void => setState({ notice });
