import { type EventOf, eventAt } from '../../../trace/read.ts';
import type { Role } from '../../constraints.ts';
import type { Explainer } from '../../explainer.ts';
import { Scene } from '../../scene.ts';
import { listed, math, say } from '../../text.ts';
import { type Claim, claimAt, type Derivation, type Premises } from '../../why/derivation.ts';
import { branchFailed, dilemmaOf, lastClaimOf } from '../dilemma.ts';
import { captionOf } from '../fact-rows.ts';
import { ruleCard, ruleList } from '../rule-card.ts';
import { relationsOfStep, statementsAt } from '../statements.ts';
import { dendrogram } from './clustering.ts';
import { inferenceCard, narrateClustering, narrateInference, withDomainRules } from './narration.ts';
import { bddRows, equationRows, orderRows } from './rows.ts';
import { type Support, supportOfInference, supportOfRelation } from './support.ts';

const MOST_NAMED = 6;

const only =
  <View>(domain: string, draw: (scene: Scene) => View) =>
  (scene: Scene): View | null =>
    scene.recording.settings.domain === domain ? draw(scene) : null;

export const relationViews = {
  order: only('implications', orderRows),
  equations: only('affine', equationRows),
  bdds: only('bdd', bddRows),
  dendrogram,
  rule: (scene: Scene) => ('how' in scene.event ? inferenceCard(scene, scene.event) : ruleCard(scene)),
  rules: (scene: Scene) => withDomainRules(scene, ruleList(scene)),
};

const claimsOf = (derivation: Derivation, { relations, facts }: Support, step: number): Claim[] => [
  ...relations.map((each) => claimAt(each.step, each.index)),
  ...facts.flatMap((fact) => derivation.linking(fact, step)),
];

function premisesOf(derivation: Derivation, { step, index }: Claim): Premises | undefined {
  const { recording } = derivation;
  const event = eventAt(recording.history.log, step);
  if ('how' in event) {
    const support = supportOfInference(Scene.at(recording, step - 1), event);
    return derivation.resting(claimsOf(derivation, support, step - 1), event.constraints);
  }
  const stated = relationsOfStep(recording, step).find((each) => each.index === index);
  if (!stated) return undefined;
  const { dilemma, failed } = event as EventOf<'merge'>;
  const { branches } = dilemmaOf(derivation.sceneFor(step), dilemma);
  const claims = branches.flatMap(({ to }, branch) =>
    branchFailed(failed, branch)
      ? [claimAt(lastClaimOf(recording, to))]
      : claimsOf(derivation, supportOfRelation(derivation.exactly(to), stated.relation) as Support, to),
  );
  return { ...derivation.resting(claims, []), cases: branches.map(({ from }) => claimAt(from)) };
}

/** The explainer for the domains that hold implications, equations or BDDs. */
export function withRelations(base: Explainer): Explainer {
  return {
    ...base,
    views: { ...base.views, ...relationViews },
    narrate(scene) {
      if ('how' in scene.event) return narrateInference(scene, scene.event);
      return scene.event.kind === 'note' ? narrateClustering(scene) : base.narrate(scene);
    },
    brief(recording, step) {
      const { kind } = eventAt(recording.history.log, step);
      const { texts, total } = statementsAt(recording, step, 2);
      if (kind === 'refute') return ['⊥'];
      return (kind === 'infer' || kind === 'merge') && total > 0 ? listed(texts.map(math), total) : undefined;
    },
    activeConstraints(scene) {
      const { event } = scene;
      if (!('how' in event)) return base.activeConstraints?.(scene);
      const role: Role =
        event.kind === 'refute'
          ? { status: '✕ conflict', tone: 'conflict' }
          : { status: event.how === 'cluster' ? 'clustered' : 'read', tone: 'now' };
      return new Map(event.constraints.map((constraint) => [constraint, role]));
    },
    premises: (derivation, claim) => premisesOf(derivation, claim) ?? base.premises?.(derivation, claim),
    describe(scene, { step }, { cited, constraints }) {
      const event = scene.eventAt(step);
      if (!('how' in event)) return undefined;
      const caption = captionOf(scene, event);
      const input = listed(constraints.slice(0, MOST_NAMED), constraints.length);
      const from = cited.length > 0 ? say`, from ${cited}` : [];
      const because = say`${constraints.length > 0 ? say`${event.how === 'cluster' ? 'the BDD of' : 'read off'} ${input}` : [caption]}${from}`;
      if (event.kind === 'refute') return { caption, because, statement: ['⊥'], role: 'contradiction' };
      return { caption, because, statement: statementsAt(scene.recording, step, 1).texts[0], role: 'fact' };
    },
  };
}
