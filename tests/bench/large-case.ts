/** One case of `large` or `refusals`, in a process of its own. It takes its task as JSON, and prints its figures so. */
import { readFileSync } from 'node:fs';
import { frameOf } from '../../src/explain/frame.ts';
import { Scene } from '../../src/explain/scene.ts';
import { Random } from '../../src/logic/random.ts';
import { decodeBytes } from '../../src/logic/read/decode.ts';
import { readProblem } from '../../src/logic/read/read.ts';
import { parseLink } from '../../src/run/link.ts';
import { Run } from '../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { statusOf } from '../../src/run/status.ts';
import { picturesOf } from '../../src/solvers/descriptor.ts';
import { SetupError } from '../../src/solvers/settings.ts';
import { peakMegabytes } from './peak.mjs';

/** As in the worker's session. */
const [FIRST_SLICE_MS, SLICE_MS, PROGRESS_EVERY_MS] = [40, 6, 150];
const OPTIONS = { rows: { from: 0, to: 48 }, variableRows: { from: 0, to: 48 }, folds: {} };

/** The first tab of each pane. A view that a run lacks is left out of its frames. */
function openingViews({ descriptor, settings }) {
  const relations = { implications: 'order', affine: 'equations', bdd: 'bdds' }[settings.domain];
  const search = 'cut' in settings ? ['graph', 'trail', 'resolution'] : ['tree', 'simplified'];
  const own = {
    saturation: ['dilemmas', relations ?? (settings.search === 'nonuniform' ? 'envelope' : 'classes'), 'resolution'],
    search: [...search, 'watches', 'rewriting', 'count'],
    dp: ['rewriting', 'count'],
    convert: ['working', 'sizes', 'law'],
    lookahead: ['probes', 'trail'],
    knuth: ['lists', 'codes', 'watchers'],
    'knuth-l': ['forest', 'degrees', 'hand'],
    walksat: ['flips', 'progress', 'kinds'],
  };
  return ['constraints', 'rule', ...own[picturesOf(descriptor)]];
}

/** The lesser of the clock's time and the process's, which leaves out waiting for a core, and the helper threads. */
function stopwatch() {
  const [started, used] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(used);
    return Math.min(performance.now() - started, (user + system) / 1000);
  };
}

function timed(work) {
  const elapsed = stopwatch();
  work();
  return elapsed();
}

async function read({ file }) {
  const before = peakMegabytes();
  const elapsed = stopwatch();
  const reading = readProblem((await decodeBytes(readFileSync(file))).text);
  if (!reading.ok) throw new Error(reading.error.message);
  return { readMs: elapsed(), readMegabytes: peakMegabytes() - before };
}

const link = ({ file }) =>
  parseLink(readFileSync(file, 'utf8')).then(
    () => ({}),
    ({ message }) => ({ message }),
  );

/** Opens the file and solves it, with a frame after every `frameEveryMs` of solving: the newest step, or any, by turns. */
async function solve({ file, method, seconds, frameEveryMs }) {
  const text = readFileSync(file, 'utf8');
  const opening = stopwatch();
  const starting = Run.start(readProblem(text).problem, { ...DEFAULT_METHOD, ...method }, { record: true });
  const run = await starting.catch((error) => (error instanceof SetupError ? undefined : Promise.reject(error)));
  if (!run) return { readyMs: opening(), stopMs: 0, frameMs: 0, steps: 0, refused: true };
  const { history } = run.recording;
  const frameAt = (step) => structuredClone(frameOf(Scene.at(run.recording, step), openingViews(run), OPTIONS));
  const report = () => structuredClone(statusOf(run, 'running'));
  run.advance(FIRST_SLICE_MS);
  report();
  frameAt(0);
  const figures = { readyMs: opening(), stopMs: 0, frameMs: 0 };

  const random = new Random(1);
  let [solveMs, reportedAt, drawnAt, frames, longestMs] = [0, 0, 0, 0, 0];
  for (let isOver = false; !isOver; ) {
    const sliceMs = timed(() => run.advance(SLICE_MS));
    solveMs += sliceMs;
    longestMs = Math.max(longestMs, sliceMs);
    isOver = run.verdict !== undefined || solveMs > 1000 * seconds;
    if (isOver || solveMs - reportedAt > PROGRESS_EVERY_MS) {
      figures.stopMs = Math.max(figures.stopMs, longestMs + timed(report));
      [reportedAt, longestMs] = [solveMs, 0];
    }
    if (isOver || solveMs - drawnAt > frameEveryMs) {
      const step = isOver || frames++ % 2 ? history.lastStep : random.below(history.lastStep + 1);
      const frameMs = timed(() => frameAt(step));
      figures.frameMs = Math.max(figures.frameMs, frameMs);
      drawnAt = solveMs;
    }
  }
  const { verdict, solver } = run;
  return { ...figures, steps: history.lastStep, solveMs, verdict, gaveUp: solver.gaveUp };
}

const task = JSON.parse(process.argv[2]);
const figures = await { read, link, solve }[task.kind](task);
console.log(JSON.stringify({ ...figures, megabytes: peakMegabytes() }));
