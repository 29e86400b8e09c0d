import type { EventSink } from './events.ts';

/** One sink that reports to two. The first says what a recording wants, and the second what a proof does. */
export function tee(first: EventSink, second: EventSink): EventSink {
  const both = <Name extends keyof EventSink>(name: Name): EventSink[Name] => {
    const [a, b] = [first, second].map((sink) => (sink[name] as (...event: unknown[]) => void).bind(sink));
    const report = (...event: unknown[]): void => {
      a(...event);
      b(...event);
    };
    return report as EventSink[Name];
  };
  return {
    fine: first.fine,
    wantsProof: second.wantsProof,
    get wantsScores() {
      return first.wantsScores;
    },
    assume: both('assume'),
    derive: both('derive'),
    equate: both('equate'),
    conflict: both('conflict'),
    clash: both('clash'),
    merge: both('merge'),
    infer: both('infer'),
    deepen: both('deepen'),
    resolve: both('resolve'),
    minimize: both('minimize'),
    learn: both('learn'),
    blame: both('blame'),
    forget: both('forget'),
    jump: both('jump'),
    restart: both('restart'),
    visit: both('visit'),
    rank: both('rank'),
    bump: both('bump'),
    note: both('note'),
    aside: both('aside'),
    justify: both('justify'),
    finish: both('finish'),
  };
}
