import { ProbeTopic } from '../../trace/lookahead-notes.ts';
import { type Event, eventAt } from '../../trace/read.ts';
import type { Explainer } from '../explainer.ts';
import type { ViewOptions } from '../frame.ts';
import { ruleCard } from '../saturation/rule-card.ts';
import type { Scene } from '../scene.ts';
import { searchViews } from '../search/explainer.ts';
import { probeCard } from './cards.ts';
import { narrateLookahead } from './narration.ts';
import { probeTable } from './probes.ts';
import { briefOfNote } from './wording.ts';

const shortenedBy = (event: Event): number[] =>
  event.kind === 'note' && event.topic === ProbeTopic.measure ? [...event.words.subarray(3)] : [];

const { graph, trail, tree, simplified, watches } = searchViews;

export const lookaheadViews = {
  probes: (scene: Scene, { maximised }: ViewOptions) => probeTable(scene, maximised === 'probes'),
  rule: (scene: Scene) => ruleCard(scene) ?? probeCard(scene),
  watches,
  graph,
  trail,
  tree,
  simplified,
};

export const explainer: Explainer = {
  narrate: narrateLookahead,
  views: lookaheadViews,
  brief: briefOfNote,
  notedConstraints: ({ history }, step) => shortenedBy(eventAt(history.log, step)),
  activeConstraints({ event }) {
    if (event.kind !== 'note') return undefined;
    return new Map(shortenedBy(event).map((clause) => [clause, { status: 'shortened', tone: 'now' }]));
  },
};
