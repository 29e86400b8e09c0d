import { useLayoutEffect } from 'react';
import type { ViewOptions, Views } from '../../explain/frame.ts';
import { subscribeToView } from './frame-requests.ts';
import { getState, setState, useStore } from './store.ts';

/** Makes the hook for a set of views, such as `DrawnBy<typeof dpViews>`. */
export const viewHook = <Drawn>() =>
  function useView<Id extends keyof Drawn & string>(id: Id): Drawn[Id] | undefined {
    useLayoutEffect(() => subscribeToView(id), [id]);
    const failure = useStore(({ frame }) => frame?.failures?.[id]);
    const view = useStore(({ frame }) => frame?.views[id]) as Drawn[Id] | undefined;
    // The pane catches it, as it does an error in drawing.
    if (failure !== undefined) throw new Error(failure);
    return view;
  };

/** What a view draws at the current step. Only views that are on screen are computed. */
export const useView = viewHook<Views>();

export function setViewOptions(change: Partial<ViewOptions>): void {
  setState({ viewOptions: { ...getState().viewOptions, ...change } });
}

export function setFold(key: string, opened: number): void {
  setViewOptions({ folds: { ...getState().viewOptions.folds, [key]: opened } });
}

export function setPicked(key: string, value: number | string): void {
  setViewOptions({ picked: { ...getState().viewOptions.picked, [key]: value } });
}
