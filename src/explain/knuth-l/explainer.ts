import { negate } from '../../logic/literal.ts';
import { KnuthTopic, stampingIn } from '../../trace/lookahead-notes.ts';
import { type Event, eventAt } from '../../trace/read.ts';
import type { Explainer } from '../explainer.ts';
import type { ViewOptions } from '../frame.ts';
import { briefOfNote } from '../lookahead/wording.ts';
import { ruleCard } from '../saturation/rule-card.ts';
import { type Recording, Scene } from '../scene.ts';
import { searchViews } from '../search/explainer.ts';
import { math, type Prose, say } from '../text.ts';
import { type VariablesView, variablesView } from '../variables.ts';
import { candidatesView } from './candidates.ts';
import { degreesView } from './degrees.ts';
import { forestView } from './forest.ts';
import { listsInHand, listsView } from './lists.ts';
import { narrateKnuthL } from './narration.ts';
import { argument, describe, originOf, ownReason, premises } from './why.ts';

const shortenedBy = (event: Event): number[] =>
  event.kind === 'note' && event.topic === KnuthTopic.binary ? [stampingIn(event.words).other] : [];

function brief(recording: Recording, step: number): Prose | undefined {
  const event = eventAt(recording.history.log, step);
  const [clause] = shortenedBy(event);
  if (clause === undefined || event.kind !== 'note') return briefOfNote(recording, step);
  const scene = Scene.at(recording, 0);
  const rest = scene.literalsOf(clause).filter((literal) => literal !== negate(event.literal));
  return say`${math(scene.notation.clause(rest))} from ${scene.notation.name(clause)}`;
}

/** The common view, with the reasons that only this algorithm has. */
function variables(scene: Scene, { variableRows }: ViewOptions): VariablesView {
  const view = variablesView(scene, variableRows);
  const rows = view.rows.map((row) => {
    const reason = row.step === undefined ? undefined : ownReason(scene.eventAt(row.step));
    if (reason === undefined) return row;
    return { ...row, about: say`level ${scene.trail.levelOf(2 * row.term.variable)}, by ${originOf(reason)}` };
  });
  return { ...view, rows };
}

const { trail, tree, simplified } = searchViews;

export const knuthLViews = {
  forest: (scene: Scene, { maximised }: ViewOptions) => forestView(scene, maximised === 'forest'),
  candidates: candidatesView,
  degrees: (scene: Scene, { maximised }: ViewOptions) => degreesView(scene, maximised === 'degrees'),
  lists: listsView,
  hand: listsInHand,
  rule: (scene: Scene) => (ownReason(scene.event) === undefined ? ruleCard(scene) : null),
  why: argument,
  variables,
  trail,
  tree,
  simplified,
};

export const explainer: Explainer = {
  narrate: narrateKnuthL,
  views: knuthLViews,
  brief,
  routine: [
    KnuthTopic.roughScore,
    KnuthTopic.promotion,
    KnuthTopic.binary,
    KnuthTopic.look,
    KnuthTopic.skip,
    KnuthTopic.secondLook,
  ],
  notedConstraints: ({ history }, step) => shortenedBy(eventAt(history.log, step)),
  activeConstraints({ event }) {
    if (event.kind !== 'note') return undefined;
    return new Map(shortenedBy(event).map((clause) => [clause, { status: 'now binary', tone: 'now' }]));
  },
  premises,
  describe,
};
