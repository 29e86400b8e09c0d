import type { Frame, ViewOptions } from '../explain/frame.ts';
import { type Recording, Scene } from '../explain/scene.ts';
import { type Charts, charts } from '../explain/search/charts.ts';
import { type Highlight, highlightOf, hoverAt, type Selection, type SourceHover } from '../explain/source.ts';
import { findRelevance, type Relevance } from '../explain/why/relevance.ts';
import { namesCnf } from '../logic/encode/to-clauses.ts';
import { constraintCount, type Form } from '../logic/encoding.ts';
import type { Assignment } from '../logic/literal.ts';
import type { Diagnostic, Reading, Syntax } from '../logic/problem.ts';
import {
  type Breakpoint,
  breakpointNamed,
  hitsAny,
  type NamedBreakpoint,
  type Scan,
  scan,
} from '../run/breakpoints.ts';
import { checkFitsInPage } from '../run/instance.ts';
import { stepBackOver, stepOver } from '../run/navigation.ts';
import { type NextChoice, nextChoice } from '../run/next-choice.ts';
import { modelEntries } from '../run/report.ts';
import { Run } from '../run/run.ts';
import type { Method } from '../run/setup.ts';
import { type Status, statusOf } from '../run/status.ts';
import { listSteps, type StepList } from '../run/step-list.ts';
import type { StructureFinder } from '../run/structure.ts';
import type { TraceRequest, TraceSlice } from '../run/trace-slices.ts';
import { type Descriptor, picturesOf } from '../solvers/descriptor.ts';
import { SetupError } from '../solvers/settings.ts';
import type { Settings } from '../solvers/solver.ts';
import { frameDespiteFailures } from './failures.ts';
import { Mortal } from './mortal.ts';
import { TextReader, type Unpacking } from './text-reader.ts';

/** Long enough that a small problem is finished before its first picture. */
const FIRST_SLICE_MS = 40;
/** The page draws a new run's first picture meanwhile, and on a small machine needs the core for it. */
const FIRST_PAUSE_MS = 200;
const SLICE_MS = 6;
const PROGRESS_EVERY_MS = 150;

/** What does not change while a run lasts. */
export interface RunInfo {
  readonly id: number;
  readonly method: Method;
  readonly settings: Settings;
  readonly syntax: Syntax;
  readonly form: Form;
  readonly family: Descriptor['family'];
  readonly pictures: string;
  readonly inputVariables: number;
  readonly constraints: number;
  readonly hasFormula: boolean;
  /** Subformulas got names, though the formula's own clauses would have done. */
  readonly namesCnf: boolean;
  readonly warnings: readonly Diagnostic[];
}

export type Opened =
  | { readonly kind: 'run'; readonly info: RunInfo; readonly status: Status }
  | { readonly kind: 'bad-input'; readonly syntax: Syntax; readonly error: Diagnostic }
  | { readonly kind: 'no-run'; readonly message: string };

export type ProgressListener = (id: number, status: Status) => void;

/** The worker's API: one run at a time, solved in slices so that every message is answered between two of them. */
export class Session extends Mortal {
  private readonly reader = new TextReader();
  private reading?: Reading;
  private run?: Run;
  private id = 0;
  private phase: Status['phase'] = 'stopped';
  private failure?: string;
  private listener?: ProgressListener;
  private reportedAt = 0;
  private scheduled = false;
  private relevance?: Relevance;
  private finding?: ReturnType<typeof findRelevance>;
  private structure?: StructureFinder;
  /** As in the latest frame. Searches for steps follow it. */
  private onlyRelevant = false;
  /** A message to itself yields to the event loop without the 4 ms that a timer would add. */
  private readonly wake = new MessageChannel();

  constructor() {
    super();
    this.wake.port1.onmessage = () => {
      this.scheduled = false;
      this.work(SLICE_MS);
      if (this.phase !== 'running' || performance.now() - this.reportedAt > PROGRESS_EVERY_MS) this.report();
    };
  }

  listen(listener: ProgressListener): void {
    this.listener = listener;
  }

  /** Reads the text for the next `open`, and tells its syntax if it is good. */
  read(input: string): Syntax | undefined {
    this.reading = this.reader.read(input);
    return this.reading.ok ? this.reading.problem.syntax : undefined;
  }

  /** Starts a run on the text read last. If it cannot start, the run before it stays. */
  async open(id: number, method: Method): Promise<Opened> {
    const reading = this.reading as Reading;
    if (!reading.ok) return { kind: 'bad-input', syntax: reading.syntax, error: reading.error };
    const { problem, warnings } = reading;
    try {
      checkFitsInPage(problem, method);
      this.run = await Run.start(problem, method, { record: true });
    } catch (error) {
      if (error instanceof SetupError) return { kind: 'no-run', message: error.message };
      throw error;
    }
    this.id = id;
    this.phase = 'running';
    [this.failure, this.relevance, this.finding, this.structure] = [undefined, undefined, undefined, undefined];
    this.work(FIRST_SLICE_MS, FIRST_PAUSE_MS);
    const { instance, settings } = this.run;
    const info: RunInfo = {
      id,
      method,
      settings,
      syntax: problem.syntax,
      form: instance.encoding.form,
      family: this.run.descriptor.family,
      pictures: picturesOf(this.run.descriptor),
      inputVariables: problem.variables.count,
      constraints: constraintCount(instance.encoding),
      hasFormula: instance.named !== undefined,
      namesCnf: 'encoding' in settings && namesCnf(instance),
      warnings,
    };
    return { kind: 'run', info, status: statusOf(this.run, this.phase, this.failure) };
  }

  stop(): void {
    if (this.phase === 'running') this.phase = 'stopped';
    this.report();
  }

  resume(): void {
    if (this.phase === 'stopped') this.phase = 'running';
    this.work(0);
    this.report();
  }

  async frame(step: number, views: readonly string[], options: ViewOptions): Promise<Frame> {
    const finder = views.includes('structure') ? await this.structureFinder() : undefined;
    this.onlyRelevant = options.onlyRelevant === true;
    const model = options.model ?? this.run?.model;
    const scene = Scene.at(this.recording, this.within(step));
    const frame = frameDespiteFailures(scene, views, { ...options, model });
    if (!finder) return frame;
    const [inside, maximised] = [String(options.picked?.structure ?? ''), options.maximised === 'structure'];
    const structure = finder.advance(FIRST_SLICE_MS)?.viewAt(scene, inside, maximised) ?? null;
    return { ...frame, views: { ...frame.views, structure } };
  }

  /** The steps that the refutation used, or null after a slice that did not finish finding them. */
  findRelevant(): Int32Array | null {
    this.finding ??= findRelevance(this.recording);
    for (const started = performance.now(); !this.relevance && performance.now() - started < FIRST_SLICE_MS; ) {
      const slice = this.finding.next();
      if (slice.done) this.relevance = slice.value;
    }
    return this.relevance?.steps ?? null;
  }

  stepOver(step: number, direction: 1 | -1): number {
    const { history, explainer } = this.recording;
    return (direction > 0 ? stepOver : stepBackOver)(history, this.within(step), explainer.routine);
  }

  nextChoice(step: number, filter: string | number): NextChoice | null {
    return nextChoice(this.recording, this.within(step), filter);
  }

  nextBreak(from: number, direction: 1 | -1, breakpoints: readonly Breakpoint[], limit?: number): Scan {
    return scan(this.recording, from, direction, 1, hitsAny(this.recording, breakpoints), limit);
  }

  breakpointNamed(word: string): NamedBreakpoint | undefined {
    return breakpointNamed(this.recording, word);
  }

  listSteps(from: number, direction: 1 | -1, count: number, query: string): StepList {
    return listSteps(this.recording, from, direction, count, query);
  }

  /** The next part of a trace's file, or null if the run is no longer the one that was asked about. */
  async traceSlice(id: number, request: TraceRequest, next: number): Promise<TraceSlice | null> {
    const { traceSlice } = await import('../run/trace-slices.ts');
    if (id !== this.id) return null;
    return traceSlice(this.run?.recording as Recording, request, next, FIRST_SLICE_MS);
  }

  charts(): Charts {
    return charts(this.recording.history);
  }

  highlight(selection: Selection): Highlight {
    return highlightOf(this.recording.instance, selection);
  }

  hover(offset: number): SourceHover | null {
    return hoverAt(this.recording.instance, offset);
  }

  /** The whole model, a variable a line. */
  modelText(model: Assignment): string {
    const entries = modelEntries(this.recording.instance.problem.variables, model);
    return Array.from(entries, ({ key, value }) => `${key} = ${Number(value)}\n`).join('');
  }

  unpack(bytes: Uint8Array): Promise<Unpacking> {
    return this.reader.unpack(bytes);
  }

  private get recording(): Recording {
    return { ...(this.run?.recording as Recording), only: this.onlyRelevant ? this.relevance : undefined };
  }

  /** The structure needs a solver's cuts, so no explainer can draw it. Its code comes when it is first wanted. */
  private async structureFinder(): Promise<StructureFinder> {
    const { StructureFinder } = await import('../run/structure.ts');
    this.structure ??= new StructureFinder(this.recording.instance.encoding);
    return this.structure;
  }

  private within(step: number): number {
    return Math.min(step, this.recording.history.lastStep);
  }

  private work(milliseconds: number, pause = 0): void {
    if (this.phase !== 'running') return;
    try {
      if (this.run?.advance(milliseconds)) this.phase = 'finished';
    } catch (error) {
      this.phase = 'failed';
      this.failure = error instanceof Error ? error.message : String(error);
    }
    if (this.phase !== 'running' || this.scheduled) return;
    this.scheduled = true;
    const wake = (): void => this.wake.port2.postMessage(null);
    if (pause > 0) setTimeout(wake, pause);
    else wake();
  }

  private report(): void {
    if (this.run) this.listener?.(this.id, statusOf(this.run, this.phase, this.failure));
    this.reportedAt = performance.now();
  }
}
