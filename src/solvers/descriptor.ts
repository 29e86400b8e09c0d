import type { CreateSolver, Settings } from './solver.ts';

export interface Option {
  readonly value: string;
  readonly label: string;
}

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  /** Values for the tests over all settings. */
  readonly samples: readonly string[];
}

/** A setting takes one of its options, or a number in its range. */
export interface Setting {
  readonly key: string;
  readonly title: string;
  /** One line. */
  readonly help: string;
  /** The value in the `textbook` preset. */
  readonly initial: string;
  readonly options: readonly Option[];
  readonly range?: Range;
}

export const YES_OR_NO: readonly Option[] = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];

export interface Preset {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  /** What differs from the initial values. */
  readonly settings: Settings;
}

/** A combination that makes no sense. Each key lists the values with which it takes part. */
export interface Exclusion {
  readonly when: Readonly<Record<string, readonly string[]>>;
  readonly reason: string;
}

export interface PseudocodeLine {
  readonly text: string;
  readonly indent: number;
  /** The moments (see `trace/moment.ts`) at which this line is the current one. */
  readonly at?: readonly string[];
  /** A value to show beside it: the depth of the whole saturation, or of the innermost call. */
  readonly shows?: 'depth' | 'call';
}

/** All that the settings form, the command line, links and tests know of an algorithm. */
export interface Descriptor {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** Whether its facts are equivalences inside dilemmas, or values on a trail. */
  readonly family: 'saturation' | 'search';
  /** The folder, in `explain/` and in `ui/views/`, of its narration and pictures. Unset means its family's. */
  readonly pictures?: string;
  /** It only turns the input into clauses. Its run ends without an answer, and that is no failure. */
  readonly onlyConverts?: boolean;
  /** The most literals that its solver takes in a clause, at least 3. Longer clauses reach it split. */
  readonly longestClause?: number;
  readonly settings: readonly Setting[];
  /** `textbook` first. */
  readonly presets: readonly Preset[];
  readonly exclusions: readonly Exclusion[];
  pseudocode(settings: Settings): readonly PseudocodeLine[];
  /** Loaded on demand, so that no solver's code reaches the main thread. Given settings, it may serve only those. */
  load(settings?: Settings): Promise<CreateSolver>;
}

export const picturesOf = ({ pictures, family }: Descriptor): string => pictures ?? family;
