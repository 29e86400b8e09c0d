import { RULES } from '../logic/rules.ts';
import { BOTH_FAILED } from '../trace/events.ts';
import { eventAt, factCountAt, factsAt } from '../trace/read.ts';
import { Notation } from './notation.ts';
import type { Recording } from './scene.ts';
import { counted, listed, math, type Prose, say } from './text.ts';

/** What a step is about, in a few symbols. Unlike narration it needs no replay, so lists of steps are cheap. */
export function briefOf(recording: Recording, step: number): Prose {
  const own = recording.explainer.brief?.(recording, step);
  if (own) return own;
  const { instance, history, family } = recording;
  const notation = new Notation(instance);
  const event = eventAt(history.log, step);
  const facts = factsAt(history.log, step, 2);
  const stated = facts.map((fact) => math(family === 'search' ? notation.literal(fact[0]) : notation.fact(fact)));
  const by = 'reason' in event && event.reason >= 0 ? [notation.name(event.reason)] : [];
  switch (event.kind) {
    case 'assume':
      return stated;
    case 'derive':
      return by.length > 0 ? say`${stated} by ${by}` : stated;
    case 'equate':
      return say`${stated} by ${RULES[event.rule].name} on ${by}`;
    case 'clash':
    case 'conflict':
    case 'visit':
      return by;
    case 'merge':
      return facts.length > 0
        ? listed(stated, factCountAt(history.log, step))
        : [event.failed === BOTH_FAILED ? '⊥' : 'nothing new'];
    case 'deepen':
      return say`k = ${event.k}`;
    case 'resolve':
    case 'minimize':
      return say`on ${math(notation.literal(event.literal & ~1))} with ${by}`;
    case 'learn':
      return say`${notation.name(history.learnedBy(step))}: ${math(notation.clause(event.literals, 4))}`;
    case 'blame':
      return [counted(event.assumptions.length, 'decision')];
    case 'forget':
      return [counted(event.clauses.length, 'clause')];
    case 'jump':
    case 'restart':
      return say`to level ${event.level}`;
    default:
      return [];
  }
}
