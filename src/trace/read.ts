import { type Literal, TRUE } from '../logic/literal.ts';
import type { Fact } from '../logic/rules.ts';
import { CHOSEN, Opening, type Verdict } from './events.ts';
import { type Change, INFERENCES, type Inference, NO_CHANGE, unpackLists } from './inference.ts';
import { Kind, type Log, NO_WORDS } from './log.ts';
import { OPENING_BITS, VERDICTS } from './recorder.ts';

/** One recorded step as an object. `EventSink` tells what the fields mean. */
export type Event =
  | { kind: 'start' }
  | { kind: 'assume'; literal: Literal; opening: number; chosen: boolean; dilemma: number }
  | { kind: 'derive'; literal: Literal; reason: number }
  | { kind: 'resolve' | 'minimize'; literal: Literal; reason: number }
  | { kind: 'equate' | 'clash'; fact: Fact; reason: number; rule: number }
  | { kind: 'conflict'; reason: number }
  | { kind: 'merge'; dilemma: number; failed: number; facts: Int32Array }
  | ({ kind: 'infer' | 'refute' } & Inference)
  | { kind: 'deepen'; k: number }
  | { kind: 'learn'; literals: Int32Array; glue: number }
  | { kind: 'blame'; assumptions: Int32Array }
  | { kind: 'forget'; clauses: Int32Array }
  | { kind: 'jump'; level: number }
  | { kind: 'restart'; level: number; next: number }
  | { kind: 'visit'; literal: Literal; reason: number; outcome: number; first: number; second: number }
  | { kind: 'note'; topic: string; literal: Literal; words: Int32Array }
  | { kind: 'finish'; verdict: Verdict };

export type EventOf<K extends Event['kind']> = Event & { kind: K };

export const openingAt = (log: Log, step: number): number => log.operand(step) & (CHOSEN - 1);

export function eventAt(log: Log, step: number): Event {
  const [kind, subject, operand] = [log.kind(step), log.subject(step), log.operand(step)];
  switch (kind) {
    case Kind.assume: {
      const [opening, chosen] = [openingAt(log, step), (operand & CHOSEN) !== 0];
      return { kind: 'assume', literal: subject, opening, chosen, dilemma: operand >> OPENING_BITS };
    }
    case Kind.derive:
      return { kind: 'derive', literal: subject, reason: operand };
    case Kind.resolve:
      return { kind: 'resolve', literal: subject, reason: operand };
    case Kind.minimize:
      return { kind: 'minimize', literal: subject, reason: operand };
    case Kind.equate:
    case Kind.clash: {
      const [other, reason, rule] = log.payload(step);
      return { kind: kind === Kind.equate ? 'equate' : 'clash', fact: [subject, other], reason, rule };
    }
    case Kind.conflict:
      return { kind: 'conflict', reason: operand };
    case Kind.merge:
      return { kind: 'merge', dilemma: subject >> 2, failed: subject & 3, facts: mergedPairs(log, step) };
    case Kind.infer:
    case Kind.refute: {
      const [fact, constraints, relations, dropped, ...added] = unpackLists(log.payload(step));
      const inference = { how: INFERENCES[subject], constraints, relations, dropped, added };
      if (kind === Kind.refute) return { kind: 'refute', ...inference };
      return { kind: 'infer', ...inference, ...(fact.length > 0 && { fact: [fact[0], fact[1]] as const }) };
    }
    case Kind.deepen:
      return { kind: 'deepen', k: operand };
    case Kind.learn:
      return { kind: 'learn', literals: log.payload(step), glue: subject };
    case Kind.blame:
      return { kind: 'blame', assumptions: log.payload(step) };
    case Kind.forget:
      return { kind: 'forget', clauses: log.payload(step) };
    case Kind.jump:
      return { kind: 'jump', level: subject };
    case Kind.restart:
      return { kind: 'restart', level: subject, next: operand };
    case Kind.visit: {
      const [reason, outcome, first, second] = log.payload(step);
      return { kind: 'visit', literal: subject, reason, outcome, first, second };
    }
    case Kind.finish:
      return { kind: 'finish', verdict: VERDICTS[operand] };
    case Kind.start:
      return { kind: 'start' };
    default: {
      const words = operand === NO_WORDS ? new Int32Array(0) : log.payload(step);
      return { kind: 'note', topic: log.topics[kind - Kind.note], literal: subject, words };
    }
  }
}

function mergedPairs(log: Log, step: number): Int32Array {
  const words = log.payload(step);
  return words.subarray(0, words.length & ~1);
}

/** The assumption that a step makes. */
export function assumedAt(log: Log, step: number): Fact {
  const dilemma = log.operand(step) >> OPENING_BITS;
  const hasPartner = openingAt(log, step) >= Opening.firstBranch && dilemma < log.partners.length;
  return [log.subject(step), hasPartner ? log.partners.items[dilemma] : TRUE];
}

/** Goes through the values and equivalences that a step adds to the state. */
export function forEachFact(log: Log, step: number, visit: (a: Literal, b: Literal) => void): void {
  const kind = log.kind(step);
  if (kind === Kind.derive) visit(log.subject(step), TRUE);
  else if (kind === Kind.assume) visit(...assumedAt(log, step));
  else if (kind === Kind.equate) visit(log.subject(step), log.wordOf(step, 0));
  else if (kind === Kind.infer && log.wordOf(step, 0) > 0) visit(log.wordOf(step, 1), log.wordOf(step, 2));
  else if (kind === Kind.merge) {
    const pairs = mergedPairs(log, step);
    for (let at = 0; at < pairs.length; at += 2) visit(pairs[at], pairs[at + 1]);
  }
}

/** The first so many of them. */
export function factsAt(log: Log, step: number, most = Number.POSITIVE_INFINITY): Fact[] {
  const facts: Fact[] = [];
  forEachFact(log, step, (a, b) => facts.length < most && facts.push([a, b]));
  return facts;
}

export const factCountAt = (log: Log, step: number): number =>
  log.kind(step) === Kind.merge ? log.lengthOf(step) >> 1 : factsAt(log, step).length;

/** What a step does to the relations. */
export function changeAt(log: Log, step: number): Change {
  const kind = log.kind(step);
  if (kind === Kind.infer) return eventAt(log, step) as EventOf<'infer'>;
  if (kind !== Kind.merge || log.lengthOf(step) % 2 === 0) return NO_CHANGE;
  const [dropped, ...added] = unpackLists(log.words(log.wordOf(step, log.lengthOf(step) - 1)));
  return { dropped, added };
}
