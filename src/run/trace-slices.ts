import { type Recording, Scene } from '../explain/scene.ts';
import { BYTE_ORDER_MARK } from './csv.ts';
import type { Method } from './setup.ts';
import { TRACE_FORMATS, type TraceFormatId } from './trace-formats.ts';

export interface TraceRequest {
  readonly format: TraceFormatId;
  readonly method: Method;
  readonly from: number;
  readonly to: number;
}

export interface TraceSlice {
  /** A blob, which the browser may keep outside the page's memory. */
  readonly part: Blob;
  readonly lastStep: number;
  /** What ends the file, should it end here. */
  readonly closing: string;
}

const asText = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');

/** The steps from `next` on, for about so many milliseconds. */
export function traceSlice(
  recording: Recording,
  request: TraceRequest,
  next: number,
  milliseconds: number,
): TraceSlice {
  const { from, to, method } = request;
  const format = TRACE_FORMATS[request.format];
  const lines = next === from ? format.opening({ ...method, settings: recording.settings }) : [];
  const mark = next === from && request.format === 'csv' ? BYTE_ORDER_MARK : '';
  const lastStep = Math.min(to, recording.history.lastStep);
  let scene = Scene.at(recording, Math.min(next, lastStep));
  for (const deadline = performance.now() + milliseconds; ; scene = scene.next()) {
    lines.push(format.line(scene, scene.step === from));
    if (scene.step === lastStep || performance.now() >= deadline) break;
  }
  return { part: new Blob([mark, asText(lines)]), lastStep: scene.step, closing: asText(format.closing(from, scene)) };
}
