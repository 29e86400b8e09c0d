import type { Explainer } from '../explainer.ts';
import { Notation } from '../notation.ts';
import { conclusionOf, openingOf } from '../question.ts';
import { withRewriting } from '../rewriting/explainer.ts';
import { type Ledger, ledgerOf } from '../rewriting/ledger.ts';
import type { Recording, Scene } from '../scene.ts';
import { counted, type Narration, plainMath, say } from '../text.ts';
import type { Bar, Mark } from '../timeline.ts';
import { nextElimination } from './next-elimination.ts';

/** An elimination shorter than this share of the run has no room for a label. */
const SAMPLES = 24;
const BAR_HEIGHT = 12;

function narrate(scene: Scene): Narration {
  const { event, instance, notation, recording } = scene;
  if (event.kind === 'conflict') {
    return {
      title: 'The empty clause',
      prose: say`Clause ${notation.name(event.reason)} has no literal, so nothing can make it true.`,
    };
  }
  if (event.kind !== 'finish') return openingOf(instance, recording.settings.encoding);
  const { title, sentence } = conclusionOf(instance, event.verdict);
  const ledger = ledgerOf(recording) as Ledger;
  if (event.verdict === 'UNSAT') return { title, prose: say`The empty clause follows from the input. ${sentence}` };
  if (event.verdict === 'SAT')
    return { title, prose: say`No clause is left, and every variable that had to go has its value. ${sentence}` };
  const size = ledger.sizeAt(scene.step);
  const limit = size >= Number(recording.settings['max-clauses']) ? 'the cap on clauses' : 'the limit on memory';
  return {
    title,
    prose: say`With ${counted(size, 'clause')}, another would pass ${limit}. Such growth is why DPLL splits on a variable instead.`,
  };
}

/** The number of clauses, since there are no levels. */
function bars(recording: Recording, most: number): Bar[] {
  const { lastStep } = recording.history;
  const ledger = ledgerOf(recording) as Ledger;
  const length = Math.min(lastStep, most);
  const sizes = Array.from({ length }, (_, i) => ledger.sizeAt(Math.ceil(((i + 1) * lastStep) / length)));
  const highest = Math.max(BAR_HEIGHT, ...sizes);
  return sizes
    .map((size) => Math.round((size * BAR_HEIGHT) / highest))
    .map((height) => ({ low: height, peak: height }));
}

function marks(recording: Recording): Mark[] {
  const { lastStep } = recording.history;
  const ledger = ledgerOf(recording) as Ledger;
  const notation = new Notation(recording.instance);
  const found = new Map<number, Mark>();
  for (let sample = 0.5; sample < SAMPLES; sample++) {
    const elimination = ledger.eliminationAt(Math.round((sample * lastStep) / SAMPLES));
    if (!elimination) continue;
    const [from, to] = [elimination.step, Math.min(elimination.removalStep, lastStep)];
    const label = plainMath(notation.literal(elimination.pivot & ~1));
    if (to - from + 1 >= lastStep / SAMPLES) found.set(from, { from, to, label, tone: 'plain' });
  }
  return [...found.values()];
}

const views: Explainer['views'] = {
  /** It looks past the cursor, so it is only for a frame that asks for it, with a filter on names. */
  offers: (scene, { picked }) => (picked?.offers === undefined ? null : nextElimination(scene, String(picked.offers))),
};

export const explainer: Explainer = withRewriting({ narrate, views, bars, marks });
