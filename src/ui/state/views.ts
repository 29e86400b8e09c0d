import { useLayoutEffect } from 'react';
import type { ViewId, ViewOptions, Views } from '../../explain/frame.ts';
import { subscribeToView } from './solver.ts';
import { getState, setState, useStore } from './store.ts';

/** What a view draws at the current step. Only views that are on screen are computed. */
export function useView<Id extends ViewId>(id: Id): Views[Id] | undefined {
  useLayoutEffect(() => subscribeToView(id), [id]);
  return useStore(({ frame }) => frame?.views[id]) as Views[Id] | undefined;
}

export function setViewOptions(change: Partial<ViewOptions>): void {
  setState({ viewOptions: { ...getState().viewOptions, ...change } });
}

export function setFold(key: string, opened: number): void {
  setViewOptions({ folds: { ...getState().viewOptions.folds, [key]: opened } });
}
