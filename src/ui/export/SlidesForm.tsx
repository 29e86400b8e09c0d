import { rollup } from 'd3';
import { type ReactElement, useState } from 'react';
import { counted, formatCount } from '../../explain/text.ts';
import { isSameSetup } from '../../run/same-setup.ts';
import { useOwnLessons } from '../library/LibraryParts.tsx';
import { cursorOf, getState, lastStepOf, useStore } from '../state/store.ts';
import { Choices, Fault, Offer, saved, useRange } from './FormParts.tsx';
import { htmlFile, type Paper, print } from './html.ts';
import { type Job, useJobs } from './job.tsx';
import { largestOf, panesOnScreen } from './panes.ts';
import { MOST_SLIDES, slidesOf } from './slides.ts';

const USUAL_SLIDES = 30;

/** All of a short run, and of a long one the steps from the cursor on. */
function usualRange(): { from: number; to: number } {
  const lastStep = lastStepOf(getState());
  const from = Math.min(cursorOf(getState()), Math.max(lastStep - USUAL_SLIDES + 1, 0));
  return { from, to: Math.min(from + USUAL_SLIDES - 1, lastStep) };
}

/** By step, what the user's own lessons ask and say of the run on show. */
function useNotes(): Map<number, string[]> {
  const method = useStore(({ info }) => info?.method);
  const input = useStore(({ solvedInput }) => solvedInput);
  const bookmarks = useOwnLessons().flatMap(({ item: { runs, pages } }) =>
    pages.filter(({ run }) => method && isSameSetup(runs[run], { ...method, input })),
  );
  // As in a lesson, a question is asked one step before its answer.
  const texts = bookmarks.flatMap(({ step, question, note }) => [
    { step: Math.max(step - 1, 0), text: question.trim() },
    { step, text: note.trim() },
  ]);
  return rollup(
    texts.filter(({ text }) => text),
    (same) => [...new Set(same.map(({ text }) => text))],
    ({ step }) => step,
  );
}

export function SlidesForm(): ReactElement {
  const [panes] = useState(panesOnScreen);
  const [places, setPlaces] = useState(() => (panes.length > 0 ? [largestOf(panes)] : []));
  const relevant = useStore((store) => (typeof store.relevant === 'object' ? store.relevant : undefined));
  const { range, fields, fault } = useRange(usualRange(), useStore(lastStepOf));
  const notes = useNotes();
  const [showsNotes, setShowsNotes] = useState(true);
  const { button, status } = useJobs();
  const { from = 0, to = -1 } = range ?? {};
  const mattered = relevant?.filter((step) => step >= from && step <= to);
  const count = mattered?.length ?? to - from + 1;
  const refusal =
    fault ??
    ((count === 0 && 'No step in this range mattered.') ||
      (count > MOST_SLIDES && `That is ${formatCount(count)} slides, and ${MOST_SLIDES} is the most at a time.`) ||
      (places.length === 0 && 'Choose a view.'));
  const make = (job: Job): Promise<Paper> =>
    slidesOf(
      Array.from(mattered ?? Array.from({ length: count }, (_, i) => from + i)),
      places,
      showsNotes ? notes : new Map(),
      job,
    );
  const toPrinter = async (job: Job): Promise<string> => {
    await print(await make(job));
    return `${counted(count, 'slide')} went to the print dialog.`;
  };
  const options = { isOff: Boolean(refusal) };
  return (
    <>
      <Choices
        legend="Views"
        options={panes.map(({ title }, i) => [i, title] as const)}
        chosen={places}
        onChange={setPlaces}
      />
      <div className="export-fields">{fields}</div>
      {notes.size > 0 && (
        <label>
          <input type="checkbox" checked={showsNotes} onChange={({ target }) => setShowsNotes(target.checked)} />
          With the notes of my bookmarks
        </label>
      )}
      <Fault text={refusal} />
      <Offer
        title={refusal ? 'Slides' : counted(count, 'slide')}
        help={`A 16:9 page for each step${relevant ? ' that mattered' : ''}, with its narration. Print to get a PDF.`}
      >
        {button('Print', toPrinter, options)}
        {button('HTML', async (job) => saved(`slides-${from}-${to}.html`, await htmlFile(await make(job))), options)}
      </Offer>
      {status}
    </>
  );
}
