import type { ReactElement } from 'react';
import { formatCount } from '../../explain/text.ts';
import type { TraceFormatId } from '../../run/trace-formats.ts';
import type { RunInfo } from '../../worker/session.ts';
import { ask } from '../state/solver.ts';
import { getState, lastStepOf, useStore } from '../state/store.ts';
import { Fault, Offer, saved, useRange } from './FormParts.tsx';
import { type Job, useJobs } from './job.tsx';
import { MOST_TRACE_BYTES, traceFile } from './trace.ts';

export function TraceForm(): ReactElement {
  const lastStep = useStore(lastStepOf);
  const isFinished = useStore(({ status }) => status?.phase === 'finished');
  const { range, fields, fault } = useRange({ from: 0, to: lastStep }, lastStep);
  const { button, status } = useJobs();
  const save = (format: TraceFormatId) => async (job: Job) => {
    const { id, method } = getState().info as RunInfo;
    const request = { format, method, from: 0, to: 0, ...range };
    const sliceFrom = (next: number) => {
      job.signal.throwIfAborted();
      return ask((api) => api.traceSlice(id, request, next));
    };
    const { file, lastStep: reached } = await traceFile(request, sliceFrom, job.report);
    const done = saved(`trace-${request.from}-${reached}.${format === 'text' ? 'txt' : format}`, file);
    if (reached >= request.to) return done;
    return `${done} It is full at ${MOST_TRACE_BYTES / 1e6} MB; export again from step ${formatCount(reached + 1)} for the rest.`;
  };
  const options = { isOff: !range };
  return (
    <>
      <div className="export-fields">{fields}</div>
      <Fault text={fault} />
      {!isFinished && <p className="help">The run has not finished. It has {formatCount(lastStep)} steps so far.</p>}
      <Offer title="To read" help="The narration, a line for each step.">
        {button('Text', save('text'), options)}
      </Offer>
      <Offer title="To compute with" help="Also each step’s level, kind, facts and learned clause.">
        {button('JSON', save('json'), options)}
        {button('CSV', save('csv'), options)}
      </Offer>
      {status}
    </>
  );
}
