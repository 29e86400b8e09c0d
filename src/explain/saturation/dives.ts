/** Alternating search: the steps of a dive are told and drawn as CDCL's, and those of a round as saturation's. */
import { Opening } from '../../trace/events.ts';
import { Kind } from '../../trace/log.ts';
import { openingAt } from '../../trace/read.ts';
import type { Explainer } from '../explainer.ts';
import type { ViewOptions } from '../frame.ts';
import { Scene } from '../scene.ts';
import { searchViews } from '../search/explainer.ts';
import { narrateSearch } from '../search/narration.ts';
import { say, stressed } from '../text.ts';

const OF_A_DIVE: readonly number[] = [Kind.jump, Kind.restart, Kind.forget];

function isDiving({ state, history: { log }, step }: Scene): boolean {
  if (state.level > 0) return openingAt(log, state.openingOf(1)) === Opening.decision;
  return OF_A_DIVE.includes(log.kind(step));
}

/** The same step, as if CDCL had made it. */
const asCdcl = ({ recording, state }: Scene): Scene =>
  new Scene(
    { ...recording, settings: { ...recording.settings, cut: 'first-uip', restarts: 'luby', reduce: 'tiers' } },
    state,
  );

export function withDives(base: Explainer): Explainer {
  return {
    ...base,
    activeConstraints: undefined,
    premises: undefined,
    narrate(scene) {
      const { event, notation, state } = scene;
      if (!isDiving(scene) || event.kind === 'finish') return base.narrate(scene);
      if (event.kind !== 'assume') return narrateSearch(asCdcl(scene));
      const decided = stressed(notation.literal(event.literal));
      const why = event.chosen ? 'chosen by hand' : 'the most active open variable, with the value that it had last';
      return {
        title: 'Decide',
        prose: say`Level ${state.level} opens with ${decided}, ${why}. This is no dilemma: a conflict will leave a clause, and no second case follows.`,
      };
    },
    views: {
      ...base.views,
      graph: (scene: Scene, options: ViewOptions) =>
        searchViews.graph(isDiving(scene) ? asCdcl(scene) : scene, options),
      resolution: (scene: Scene) => searchViews.resolution(asCdcl(scene)),
    },
  };
}
