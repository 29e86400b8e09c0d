import { TRUE } from '../../logic/literal.ts';
import { KnuthTopic } from '../../trace/knuth-notes.ts';
import { Kind } from '../../trace/log.ts';
import { eventAt } from '../../trace/read.ts';
import type { Role } from '../constraints.ts';
import type { Explainer } from '../explainer.ts';
import type { ViewOptions } from '../frame.ts';
import { Notation } from '../notation.ts';
import type { Recording, Scene } from '../scene.ts';
import { searchViews } from '../search/explainer.ts';
import { listed, math, type Prose, say } from '../text.ts';
import { moveCodes } from './move-codes.ts';
import { narrateKnuth } from './narration.ts';
import { moveCountAt, movesAt } from './structures.ts';
import { watchLists } from './watch-lists.ts';
import { watchedClauses, watchersView } from './watchers.ts';

const MOST_MARKED = 200;

export const knuthViews = {
  lists: (scene: Scene, { maximised }: ViewOptions) => watchLists(scene, maximised === 'lists'),
  codes: moveCodes,
  watchers: watchersView,
  constraints: (scene: Scene, { rows }: ViewOptions) => watchedClauses(scene, rows),
};

function brief({ history, instance }: Recording, step: number): Prose | undefined {
  const notation = new Notation(instance);
  const event = eventAt(history.log, step);
  if (event.kind === 'note' && event.topic === KnuthTopic.scan)
    return event.literal === TRUE ? say`no unit` : say`past ${math(notation.literal(event.literal))}`;
  const moves = movesAt(history, step, 2);
  if (moves.length === 0) return undefined;
  const names = moves.map(({ clause }) => notation.name(clause));
  return say`${listed(names, moveCountAt(history, step))} off ${math(notation.literal(moves[0].from))}`;
}

function activeConstraints({ history, step }: Scene): Map<number, Role> | undefined {
  const moves = movesAt(history, step, MOST_MARKED);
  if (moves.length === 0) return undefined;
  return new Map(moves.map(({ clause }) => [clause, { status: 'watch moved', tone: 'now' }]));
}

const { tree, trail, trails, graph } = searchViews;

export const explainer: Explainer = {
  narrate: narrateKnuth,
  views: { tree, trail, trails, graph, ...knuthViews },
  brief,
  alsoCalled: ({ history }, step) => (history.log.kind(step) === Kind.visit ? KnuthTopic.moves : undefined),
  routine: [KnuthTopic.moves, KnuthTopic.scan],
  notedConstraints: ({ history }, step) => movesAt(history, step).map(({ clause }) => clause),
  activeConstraints,
};
