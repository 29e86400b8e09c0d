import { subscribeToView } from '../../state/frame-requests.ts';
import { getState, type Store, setState, useStore } from '../../state/store.ts';
import { picks } from '../search/picks.ts';

let isFollowing = false;

const stageOf = ({ frame }: Store): unknown => frame?.views.isRewriting;

/** Swaps the tab that a pane opens with for the other stage's. A tab that the user went to stays. */
function showStage(): void {
  const { info, tabs } = getState();
  const isRewriting = stageOf(getState());
  if (info?.settings.preprocess !== 'true' || isRewriting === undefined) return;
  const next = { ...tabs };
  for (const pane of ['picture', 'state'] as const) {
    const [before, during] = picks(info.settings, 'other')[pane].map(({ id }) => id);
    const [from, to] = isRewriting ? [during, before] : [before, during];
    if ((tabs[pane] ?? before) === from) next[pane] = to;
    if (pane === 'picture' && (tabs.all ?? before) === from) next.all = to;
  }
  setState({ tabs: next });
}

/** From now on the pictures follow the cursor between preprocessing and the search. */
export function followStage(): void {
  if (isFollowing) return;
  isFollowing = true;
  subscribeToView('isRewriting');
  useStore.subscribe((now, before) => {
    if (stageOf(now) !== stageOf(before) || now.info !== before.info) showStage();
  });
}
