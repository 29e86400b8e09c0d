import { sum } from 'd3';
import { counted, formatCount, type Narration } from '../../explain/text.ts';
import { faultOf } from '../state/examination.ts';
import { getState, setState } from '../state/store.ts';
import { goTo } from '../state/time.ts';
import { type Capture, capture } from './capture/capture.ts';
import { element, htmlProse, type Paper } from './html.ts';
import type { Job } from './job.tsx';
import { escaped, tag } from './markup.ts';
import { type PaneOnScreen, panesOnScreen } from './panes.ts';
import { svgElement } from './picture.ts';
import { type Place, placesFor, ROOM, type Size } from './slide-layout.ts';

export const MOST_SLIDES = 200;
/** How long a step's frame, or a view that is still loading, is waited for. */
const PATIENCE_MS = { frame: 20_000, view: 1500 };
const PROBLEM_TABS = ['constraints', 'formula'];
/** In pixels. */
const PAGE = { width: 1280, height: 720 };

const STYLE = `
@page { size: ${PAGE.width}px ${PAGE.height}px; margin: 0; }
section { display: flex; flex-direction: column; gap: 12px; width: ${PAGE.width}px; height: ${PAGE.height}px; padding: 32px 50px; overflow: hidden; background: #fff; break-inside: avoid; }
h2 { display: flex; align-items: baseline; justify-content: space-between; gap: 1em; font-size: 32px; letter-spacing: -0.02em; }
h2 small { flex: none; font-size: 18px; letter-spacing: 0; }
.pictures { position: relative; flex: 1; min-height: 0; }
.pictures > div { position: absolute; }
.pictures svg { display: block; max-width: 100%; height: auto; max-height: 100%; margin-inline: auto; }
.pictures > div + div svg { margin-inline: 0; }
.problem { display: flex; flex: 1; align-items: center; min-height: 0; }
.problem svg { max-width: 100%; height: auto; max-height: 100%; margin-inline: auto; }
.empty { color: #636978; text-align: center; }
p { min-height: 2.7em; font-size: 24px; line-height: 1.35; }
.note { min-height: 0; padding-left: 14px; border-left: 4px solid #5b3fd1; font-size: 21px; white-space: pre-line; }
section.notes { height: auto; min-height: ${PAGE.height}px; overflow: visible; box-decoration-break: clone; break-after: page; }
@media screen { body { background: #e3e0d8; } section { margin: 16px auto; } }`;
/** More lines of notes than this would crowd the pictures, so they get a page of their own. */
const NOTES = { mostLines: 3, lineLength: 100 };

interface Shot {
  readonly title: string;
  readonly picture: Capture;
}

interface Slide extends Narration {
  readonly step: number;
  readonly pictures: readonly Shot[];
  /** It stands in for pictures that have not begun. */
  readonly problem?: Shot;
}

const aTask = (milliseconds = 0): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A tab in the background paints no frames, and its timers still run. */
const aPaint = (): Promise<unknown> =>
  Promise.race([new Promise(requestAnimationFrame), aTask(100)]).then(() => aTask());

async function until(holds: () => boolean, milliseconds: number): Promise<boolean> {
  for (const deadline = performance.now() + milliseconds; !holds(); await aTask(5)) {
    if (performance.now() > deadline) return false;
  }
  return true;
}

/** Takes the workbench to a step, since only it knows how each view is drawn. */
async function slideAt(step: number, places: readonly number[]): Promise<Slide> {
  goTo(step);
  if (!(await until(() => getState().frame?.step === step, PATIENCE_MS.frame)))
    throw new Error(`step ${formatCount(step)} could not be shown`);
  await aPaint();
  const panes = () => panesOnScreen().filter((_, place) => places.includes(place));
  const isDrawn = (pane: Element): boolean =>
    pane.querySelector('.pane-body > *') !== null && pane.querySelector('.canvas:not(:has(svg))') === null;
  await until(() => panes().every((pane) => isDrawn(pane.element)), PATIENCE_MS.view);
  const { narration, moment } = getState().frame ?? {};
  const fault = (moment === 'sat' || moment === 'unsat') && faultOf(getState());
  if (fault || !narration) throw new Error(fault || 'the run has gone');
  const shot = ({ title, element }: PaneOnScreen): Shot => ({ title, picture: capture(element) });
  const largestFirst = panes().toSorted((a, b) => b.element.clientWidth - a.element.clientWidth);
  const problem = panesOnScreen().find(({ tab }) => PROBLEM_TABS.includes(tab));
  if (problem && largestFirst.some(({ element }) => element.querySelector('.primer')))
    return { ...narration, step, pictures: [], problem: shot(problem) };
  return { ...narration, step, pictures: largestFirst.map(shot) };
}

/** The most room that each view ever needs. */
function needsOf(slides: readonly Slide[]): Size[] {
  const most = (view: number, side: keyof Size): number =>
    Math.max(...slides.map(({ pictures }) => pictures[view]?.picture.box[side] ?? 0));
  const views = Math.max(...slides.map(({ pictures }) => pictures.length));
  return Array.from({ length: views }, (_, view) => ({ width: most(view, 'width'), height: most(view, 'height') }));
}

/** In shares of the room, which long words and notes make lower. */
function ruleFor({ x, y, width, height }: Place, view: number): string {
  const share = (length: number, side: keyof Size): string => `${((100 * length) / ROOM[side]).toFixed(2)}%`;
  const [across, down] = [
    `left: ${share(x, 'width')}; width: ${share(width, 'width')};`,
    `top: ${share(y, 'height')}; height: ${share(height, 'height')};`,
  ];
  return `\n.pictures > :nth-child(${view + 1}) { ${across} ${down} }`;
}

const drawn = ({ title, picture }: Shot, { scale }: Place): string =>
  picture.isBlank ? element('p', 'empty', `${escaped(title)}: nothing yet.`) : svgElement(picture, title, { scale });

function paperOf(slides: readonly Slide[], notes: ReadonlyMap<number, readonly string[]>): Paper {
  const places = placesFor(needsOf(slides));
  const pages = slides.map(({ step, title, prose, pictures, problem }) => {
    const shown = problem
      ? element('div', 'problem', drawn(problem, placesFor([problem.picture.box])[0]))
      : element('div', 'pictures', pictures.map((shot, view) => tag('div', {}, drawn(shot, places[view]))).join(''));
    const heading = tag('h2', {}, escaped(title) + tag('small', {}, `step ${formatCount(step)}`));
    const body = shown + tag('p', {}, htmlProse(prose));
    const own = notes.get(step) ?? [];
    const noted = own.map((note) => element('p', 'note', escaped(note))).join('');
    const lines = sum(
      own.flatMap((note) => note.split('\n')),
      (line) => Math.ceil(line.length / NOTES.lineLength) || 1,
    );
    if (lines <= NOTES.mostLines) return tag('section', {}, heading + body + noted);
    return tag('section', {}, heading + body) + element('section', 'notes', heading + noted);
  });
  return {
    title: `Dilemma: ${counted(slides.length, 'step')}`,
    style: STYLE + places.map(ruleFor).join(''),
    body: pages.join('\n'),
  };
}

/** A page for each step, of the panes at `places`. The workbench is left at the step where it was. */
export async function slidesOf(
  steps: readonly number[],
  places: readonly number[],
  notes: ReadonlyMap<number, readonly string[]>,
  { signal, report }: Job,
): Promise<Paper> {
  const { target, info } = getState();
  const slides: Slide[] = [];
  try {
    for (const step of steps) {
      report(`Drawing slide ${slides.length + 1} of ${steps.length}…`);
      slides.push(await slideAt(step, places));
      signal.throwIfAborted();
      if (getState().info !== info) throw new Error('the run has changed');
    }
  } finally {
    if (getState().info === info) setState({ target });
  }
  return paperOf(slides, notes);
}
