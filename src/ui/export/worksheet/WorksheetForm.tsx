import { type ReactElement, useState } from 'react';
import { KINDS, type KindId, LEVELS, type Level } from '../../../course/practice/catalogue.ts';
import { MOST_OF_A_KIND, MOST_SHEET_SEED, type SheetPlan } from '../../../course/practice/worksheet.ts';
import type { Tutor } from '../../../worker/tutor.ts';
import { Connection } from '../../state/connection.ts';
import { Choices, Fault, Offer, saved, useWhole } from '../FormParts.tsx';
import { print } from '../html.ts';
import { type Job, useJobs } from '../job.tsx';
import { collect, type Exercises } from './collect.ts';
import { latexSheet } from './latex.ts';
import { htmlSheet } from './print.tsx';
import { sheetOf } from './sheet.ts';

const USUAL_TITLE = 'Worksheet';

/** In a worker of its own, which cancelling ends. */
async function exercisesFor(plan: SheetPlan, { signal }: Job): Promise<Exercises> {
  const worker = new Worker(new URL('../../../worker/tutoring.ts', import.meta.url), { type: 'module' });
  const connection = new Connection<Tutor>(worker, () => {});
  signal.addEventListener('abort', () => connection.abandon());
  return connection.call((tutor) => collect(plan, tutor)).finally(() => connection.abandon());
}

/** `input` is a problem of the user's own, which the exercises may be set on. */
export function WorksheetForm({ input }: { input?: string }): ReactElement {
  const [kinds, setKinds] = useState<KindId[]>(KINDS.map(({ id }) => id));
  const [level, setLevel] = useState<Level>(1);
  const [title, setTitle] = useState('');
  const [isOwn, setIsOwn] = useState(false);
  const each = useWhole('Of each kind', 1, 1, MOST_OF_A_KIND);
  const seed = useWhole('Sheet number', 1, 0, MOST_SHEET_SEED);
  const { button, status } = useJobs();
  const fault = each.fault ?? seed.fault ?? (kinds.length === 0 && 'Choose a kind of exercise.');
  const buttons = (side: 'worksheet' | 'solutions'): ReactElement => {
    const work = (asLatex: boolean) => async (job: Job) => {
      const plan = { kinds, level, each: each.value ?? 1, seed: seed.value ?? 0, input: isOwn ? input : undefined };
      const made = await exercisesFor(plan, job);
      if (made.exercises.length === 0) throw new Error(made.shortfalls.join(' ').replace(/\.$/, ''));
      const sheet = sheetOf(made, title.trim() || USUAL_TITLE, side);
      if (asLatex) return [saved(`${side}-${plan.seed}.tex`, latexSheet(sheet)), ...made.shortfalls].join(' ');
      const paper = await htmlSheet(sheet);
      job.signal.throwIfAborted();
      await print(paper);
      return ['It went to the print dialog.', ...made.shortfalls].join(' ');
    };
    return (
      <>
        {button('Print', work(false), { name: `Print the ${side}`, isOff: Boolean(fault) })}
        {button('LaTeX', work(true), { name: `LaTeX of the ${side}`, isOff: Boolean(fault) })}
      </>
    );
  };
  return (
    <>
      <Choices
        legend="Exercises"
        options={KINDS.map(({ id, title }) => [id, title] as const)}
        chosen={kinds}
        onChange={setKinds}
      />
      <div className="export-fields">
        <label className="grows">
          Title
          <input
            placeholder={USUAL_TITLE}
            maxLength={120}
            value={title}
            onChange={({ target }) => setTitle(target.value)}
          />
        </label>
        <label>
          Level
          <select value={level} onChange={({ target }) => setLevel(Number(target.value) as Level)}>
            {LEVELS.map((option) => (
              <option key={option}>{option}</option>
            ))}
          </select>
        </label>
        {each.field}
        {seed.field}
      </div>
      {input && (
        <label>
          <input type="checkbox" checked={isOwn} onChange={({ target }) => setIsOwn(target.checked)} />
          Set them on my own problem
        </label>
      )}
      <Fault text={fault} />
      <Offer title="Worksheet" help="The same number always gives the same exercises.">
        {buttons('worksheet')}
      </Offer>
      <Offer title="Solutions" help="A separate sheet, with the working.">
        {buttons('solutions')}
      </Offer>
      {status}
    </>
  );
}
