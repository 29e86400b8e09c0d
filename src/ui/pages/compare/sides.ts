/** Keeps two players on one problem and at one step. Each has a store and a worker of its own. */
import { useEffect, useState, useSyncExternalStore } from 'react';
import { cellAt, type Plan, textOf } from '../../../run/compare/experiment.ts';
import type { Parting } from '../../../run/compare/parting.ts';
import { withWorker } from '../../state/crew.ts';
import type { Store } from '../../state/store.ts';
import { useTheme } from '../../state/theme.ts';
import type { Side } from '../../workbench/side.ts';

/** Left and right. One is undefined until it has loaded. */
export type Sides = readonly (Side | undefined)[];

const NO_SUBSCRIPTION = () => () => {};

export const useSide = <Value>(side: Side | undefined, select: (store: Store) => Value): Value | undefined =>
  useSyncExternalStore(side?.store.subscribe ?? NO_SUBSCRIPTION, () => side && select(side.store.getState()));

/** Opens the plan's runs. What the user then does inside one player, going to a step or editing, reaches the other. */
export function useLockstep([left, right]: Sides, plan: Plan, step: number, onStep: (step: number) => void): void {
  const dark = useTheme((theme) => theme.dark);
  useEffect(() => {
    for (const side of [left, right]) side?.setDark(dark);
  }, [left, right, dark]);

  useEffect(() => {
    if (!left || !right) return;
    const input = textOf(plan.subjects[0].recipe);
    const pair = [left, right];
    const subscriptions = pair.map((side, i) => {
      side.open({ ...cellAt(plan, i).method, input }, side.store.getState().target);
      return side.store.subscribe((now, before) => {
        const other = pair[1 - i].store.getState();
        if (now.target !== before.target) onStep(now.target);
        if (now.solvedInput !== before.solvedInput && now.solvedInput === now.input && other.input !== now.input)
          pair[1 - i].open({ ...other.method, goal: now.method.goal, choose: '', input: now.input }, 0);
      });
    });
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [left, right, plan, onStep]);

  useEffect(() => {
    if (!left || !right) return;
    for (const side of [left, right]) if (side.store.getState().target !== step) side.goTo(step);
  }, [left, right, step]);
}

/** The run that a player shows, once that is the one it was asked for. */
const settledRun = ({ info, inSync, reading, method }: Store): Store['info'] =>
  inSync && !reading && info?.id !== 1 && JSON.stringify(info?.method) === JSON.stringify(method) ? info : undefined;

/** Where the runs on show part. It follows choices and edits made inside the players. A string says why it failed. */
export function useParting([left, right]: Sides): Parting | string | undefined {
  const [first, second] = [useSide(left, settledRun), useSide(right, settledRun)];
  const input = useSide(left, (store) => store.solvedInput);
  const isOneProblem = useSide(right, (store) => store.solvedInput) === input;
  const [parting, setParting] = useState<Parting | string>();
  useEffect(() => {
    setParting(undefined);
    if (!first || !second || input === undefined || !isOneProblem) return;
    const leaving = new AbortController();
    withWorker<Parting>((api) => api.parting(input, [first.method, second.method]), leaving.signal)
      .catch((error: Error) => error.message)
      .then((found) => leaving.signal.aborted || setParting(found));
    return () => leaving.abort();
  }, [first, second, input, isOneProblem]);
  return parting;
}
