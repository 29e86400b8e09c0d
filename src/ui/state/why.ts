import type { Question } from '../../explain/why/argument.ts';
import { ask } from './solver.ts';
import { getState, setState } from './store.ts';
import { setViewOptions } from './views.ts';

/** Shows the derivation and the argument, and keeps them on this question while the cursor moves. */
export function askWhy(why: Question): void {
  setState({ tabs: { ...getState().tabs, picture: 'derivation', reference: 'argument', all: 'argument' } });
  setViewOptions({ why, maximised: getState().viewOptions.maximised && 'derivation' });
}

export async function showOnlyWhatMattered(wanted: boolean): Promise<void> {
  const { info } = getState();
  setState({ relevant: wanted ? 'finding' : undefined });
  if (!wanted) {
    setViewOptions({ onlyRelevant: false });
    return;
  }
  while (getState().relevant === 'finding' && getState().info === info) {
    const found = await ask(async (api) => api.findRelevant());
    if (found === null || getState().relevant !== 'finding' || getState().info !== info) continue;
    setState({ relevant: found, viewOptions: { ...getState().viewOptions, onlyRelevant: found !== undefined } });
  }
}
