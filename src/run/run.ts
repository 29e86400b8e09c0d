import { type Explainer, loadExplainer } from '../explain/explainer.ts';
import type { Recording } from '../explain/scene.ts';
import type { Instance } from '../logic/encode/encode.ts';
import { constraintCount } from '../logic/encoding.ts';
import type { Assignment } from '../logic/literal.ts';
import type { Problem } from '../logic/problem.ts';
import { checkModel } from '../proof/model-check.ts';
import type { ProofWriter } from '../proof/writer.ts';
import type { ConversionTask } from '../solvers/convert/convert.ts';
import { type Descriptor, picturesOf } from '../solvers/descriptor.ts';
import { descriptorOf } from '../solvers/registry.ts';
import { resolveSettings } from '../solvers/settings.ts';
import type { Choices, CreateSolver, Settings, Solver } from '../solvers/solver.ts';
import type { Verdict } from '../trace/events.ts';
import { History } from '../trace/history.ts';
import { Recorder } from '../trace/recorder.ts';
import { tee } from '../trace/tee.ts';
import { resolveChoices } from './choices.ts';
import { attemptInstance, instanceFor } from './instance.ts';
import type { Method } from './setup.ts';

export { instanceFor };

/** Small enough that the clock is looked at about every millisecond. The clock only ever pauses a search. */
const SLICE = 20_000;

export interface RunOptions {
  readonly record: boolean;
  /** Write a proof as the search goes. */
  readonly prove?: boolean;
  readonly maxSteps?: number;
  readonly mostLearnedWords?: number;
}

/** One solve of one problem, which can be paused and, if recorded, replayed. */
export class Run {
  readonly instance: Instance;
  readonly descriptor: Descriptor;
  readonly settings: Settings;
  readonly solver: Solver;
  readonly recording?: Recording;
  readonly writer?: ProofWriter;
  verdict?: Verdict;
  /** Present with SAT, and always evaluated against the input. */
  model?: Assignment;
  /** Setting up the solver, searching, and recording where that is on. */
  solveMs: number;
  private readonly choices: Choices;

  static async start(problem: Problem, method: Method, options: RunOptions): Promise<Run> {
    const descriptor = descriptorOf(method.algorithm);
    const instance = (descriptor.onlyConverts ? attemptInstance : instanceFor)(problem, method);
    const writer = options.prove ? new (await import('../proof/writer.ts')).ProofWriter(instance) : undefined;
    const settings = resolveSettings(descriptor, method.settings);
    const [createSolver, explainer] = await Promise.all([
      descriptor.load(settings),
      options.record ? loadExplainer(picturesOf(descriptor), settings) : undefined,
    ]);
    return new Run(instance, method, options, createSolver, explainer, writer);
  }

  private constructor(
    instance: Instance,
    method: Method,
    options: RunOptions,
    createSolver: CreateSolver,
    explainer?: Explainer,
    writer?: ProofWriter,
  ) {
    const started = performance.now();
    this.instance = instance;
    this.descriptor = descriptorOf(method.algorithm);
    this.settings = resolveSettings(this.descriptor, method.settings);
    this.choices = resolveChoices(method.choose, instance.names);
    const { settings, choices } = this;
    const recorder = options.record
      ? new Recorder(method.detail === 'fine' && this.descriptor.family === 'search', options.maxSteps)
      : undefined;
    const history = recorder && new History(recorder, constraintCount(instance.encoding));
    this.recording = history && explainer && { instance, history, explainer, family: this.descriptor.family, settings };
    this.writer = writer;
    const sink = recorder && writer ? tee(recorder, writer) : (recorder ?? writer);
    const task: ConversionTask = {
      encoding: instance.encoding,
      settings,
      seed: method.seed,
      choices,
      sink,
      instance,
      mostLearnedWords: options.mostLearnedWords,
    };
    this.solver = createSolver(task);
    this.solveMs = performance.now() - started;
  }

  /** Searches until there is a verdict or about `milliseconds` have passed. */
  advance(milliseconds = Number.POSITIVE_INFINITY): Verdict | undefined {
    if (this.verdict) return this.verdict;
    const started = performance.now();
    let verdict: Verdict | undefined;
    do {
      verdict = this.solver.advance(SLICE);
      this.recording?.history.catchUp();
    } while (!verdict && performance.now() - started < milliseconds);
    this.solveMs += performance.now() - started;
    if (verdict === 'SAT') this.model = checkModel(this.instance, this.solver.model());
    this.verdict = verdict;
    return verdict;
  }

  get warnings(): string[] {
    const { passedOver, gaveUp } = this.solver;
    const eliminates = this.descriptor.id === 'dp' || this.settings.preprocess === 'true';
    const choices = passedOver.map((number) => {
      const name = this.instance.names.key(this.choices.get(number) as number);
      return `choice ${number} (${name}) was passed over, because its variable already had a value${eliminates ? ' or was gone' : ''}`;
    });
    const outcome = this.descriptor.onlyConverts ? 'the conversion stopped' : 'the answer is unknown';
    return gaveUp ? [...choices, `${outcome} because ${gaveUp}`] : choices;
  }
}
