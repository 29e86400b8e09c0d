import { formatCount } from '../../explain/text.ts';
import type { TraceRequest, TraceSlice } from '../../run/trace-slices.ts';

export const MOST_TRACE_BYTES = 200_000_000;

/** Gathers the worker's slices. Past `mostBytes` the file ends early, and is still well formed. */
export async function traceFile(
  { from, to }: TraceRequest,
  sliceFrom: (next: number) => Promise<TraceSlice | null | undefined>,
  report: (progress: string) => void,
  mostBytes = MOST_TRACE_BYTES,
): Promise<{ file: Blob; lastStep: number }> {
  const parts: Blob[] = [];
  for (let next = from, bytes = 0; ; ) {
    const slice = await sliceFrom(next);
    if (!slice) throw new Error('the run has changed');
    const { part, lastStep, closing } = slice;
    parts.push(part);
    bytes += part.size;
    if (lastStep >= to || bytes >= mostBytes) return { file: new Blob([...parts, closing]), lastStep };
    report(`Writing step ${formatCount(lastStep)} of ${formatCount(to)}…`);
    next = lastStep + 1;
  }
}
