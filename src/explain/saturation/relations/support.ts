/** What a relation, or a step of a domain's own reasoning, follows from. */
import { Arrows } from '../../../logic/arrows.ts';
import { isConstant, negate, positive, type Variable, variableOf } from '../../../logic/literal.ts';
import { clausesOfRelation, hasModel, type Relation, reduced, variablesOfRelation } from '../../../logic/relation.ts';
import type { Fact } from '../../../logic/rules.ts';
import type { Inference } from '../../../trace/inference.ts';
import type { Recording, Scene } from '../../scene.ts';
import { relationsInForce } from '../in-force.ts';
import { relationsOfStep, type Stated } from '../statements.ts';

export interface Support {
  readonly relations: readonly Stated[];
  /** The values and equivalences among the variables concerned. */
  readonly facts: readonly Fact[];
}

export function relationNumbered(recording: Recording, id: number): Stated {
  return relationsOfStep(recording, recording.history.relationSteps.items[id]).find((each) => each.id === id) as Stated;
}

function factsAmong({ partition }: Scene, variables: readonly Variable[]): Fact[] {
  const leaders = new Map<Variable, number>();
  return [...new Set(variables)].flatMap((variable): Fact[] => {
    const literal = positive(variable);
    const representative = partition.find(literal);
    if (isConstant(representative)) return variable === 0 ? [] : [[literal, representative]];
    const leader = leaders.get(variableOf(representative));
    if (leader !== undefined) return [[literal, leader ^ (representative & 1)]];
    leaders.set(variableOf(representative), literal ^ (representative & 1));
    return [];
  });
}

function supportBy(scene: Scene, relations: readonly Stated[], others: readonly Variable[]): Support {
  const { domain } = scene.recording.settings;
  const variables = relations.flatMap(({ relation }) => variablesOfRelation(domain, relation));
  return { relations, facts: factsAmong(scene, [...others, ...variables]) };
}

/** `before` is the scene just before the inference. */
export function supportOfInference(before: Scene, { how, constraints, relations, fact, added }: Inference): Support {
  if (how === 'cluster') return { relations: [], facts: [] };
  const { domain } = before.recording.settings;
  const concluded = fact?.map(variableOf) ?? added.flatMap((relation) => variablesOfRelation(domain, relation));
  const read = constraints.flatMap((constraint) => Array.from(before.literalsOf(constraint), variableOf));
  const stated = relations.map((id) => relationNumbered(before.recording, id));
  return supportBy(before, stated, [...concluded, ...read]);
}

/** Why a relation holds in a scene: by the classes alone, along a chain, or by one relation. Undefined if it does not. */
export function supportOfRelation(scene: Scene, relation: Relation): Support | undefined {
  const { partition, recording } = scene;
  const { domain } = recording.settings;
  const variables = variablesOfRelation(domain, relation);
  const left = reduced(clausesOfRelation(domain, relation), partition);
  if (left.length === 0) {
    const decisive =
      domain === 'implications' ? relation.filter((literal, i) => partition.find(literal) === 1 - i) : [];
    return supportBy(scene, [], decisive.length > 0 ? [variableOf(decisive[0])] : variables);
  }
  const all = relationsInForce(scene);
  if (domain === 'implications') {
    const path = arrowsOf(scene).path(partition.find(relation[0]), partition.find(relation[1]));
    return (
      path &&
      supportBy(
        scene,
        path.map((index) => all[index]),
        variables,
      )
    );
  }
  const classes = new Set(left.flat().map(variableOf));
  const implying = all.findLast((other) => {
    const touches = (variable: Variable): boolean => classes.has(variableOf(partition.find(positive(variable))));
    if (!variablesOfRelation(domain, other.relation).some(touches)) return false;
    const known = reduced(clausesOfRelation(domain, other.relation), partition);
    return left.every((clause) => !hasModel([...clause.map((literal) => [negate(literal)]), ...known]));
  });
  return implying && supportBy(scene, [implying], variables);
}

const arrows = new WeakMap<Scene, Arrows>();

export function arrowsOf(scene: Scene): Arrows {
  const known =
    arrows.get(scene) ??
    new Arrows(
      relationsInForce(scene).map(({ relation }) => relation),
      scene.partition,
    );
  arrows.set(scene, known);
  return known;
}
