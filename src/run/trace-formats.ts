import { narrate } from '../explain/frame.ts';
import { tidy } from '../explain/notation.ts';
import type { Scene } from '../explain/scene.ts';
import { plainProse } from '../explain/text.ts';
import { momentOf } from '../trace/moment.ts';
import { factsAt } from '../trace/read.ts';
import { csvRow } from './csv.ts';
import type { Method } from './setup.ts';

const TRACE_VERSION = 1;

/** A way to write a trace line by line, so that no writer ever holds more than a step. */
export interface TraceFormat {
  opening(method: Method): string[];
  line(scene: Scene, isFirst: boolean): string;
  closing(firstStep: number, last: Scene): string[];
}

export function stepText(scene: Scene): { step: number; level: number; title: string; text: string } {
  const { title, prose } = narrate(scene);
  return { step: scene.step, level: scene.state.level, title, text: plainProse(prose) };
}

/** Literals are written as in links and on the command line. */
export function stepRecord(scene: Scene) {
  const { event, history, instance } = scene;
  const key = (literal: number): string => instance.names.key(literal);
  const { step, level, title, text } = stepText(scene);
  const facts = factsAt(history.log, step).map((fact) => tidy(fact).map(key));
  const learned = event.kind === 'learn' ? Array.from(event.literals, key) : undefined;
  return { step, level, moment: momentOf(event), title, text, facts, learned };
}

export const TRACE_FORMATS: Readonly<Record<TraceFormatId, TraceFormat>> = {
  text: {
    opening: () => [],
    line(scene) {
      const { step, title, text } = stepText(scene);
      return `${step}\t${title}: ${text}`;
    },
    closing: () => [],
  },
  json: {
    opening: (method) => [
      `{"format":"dilemma-trace","version":${TRACE_VERSION},"method":${JSON.stringify(method)},"steps":[`,
    ],
    line: (scene, isFirst) => `${isFirst ? ' ' : ','}${JSON.stringify(stepRecord(scene))}`,
    closing(firstStep, { event }) {
      const verdict = event.kind === 'finish' ? event.verdict : null;
      return [`],"complete":${firstStep === 0 && verdict !== null},"verdict":${JSON.stringify(verdict)}}`];
    },
  },
  csv: {
    opening: () => [csvRow(['step', 'level', 'moment', 'title', 'text', 'facts', 'learned'])],
    line(scene) {
      const { step, level, moment, title, text, facts, learned } = stepRecord(scene);
      const equations = facts.map((fact) => fact.join('=')).join(' ');
      return csvRow([step, level, moment, title, text, equations, learned && `(${learned.join(' ')})`]);
    },
    closing: () => [],
  },
};

export type TraceFormatId = 'text' | 'json' | 'csv';
