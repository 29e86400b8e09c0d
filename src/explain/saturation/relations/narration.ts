import { nodeCount, supportOf } from '../../../logic/bdd.ts';
import { isConstant } from '../../../logic/literal.ts';
import type { EventOf } from '../../../trace/read.ts';
import { CLUSTERING } from '../../../trace/saturation-asides.ts';
import type { Scene } from '../../scene.ts';
import { counted, listed, type MathText, math, type Narration, type Prose, say, stressed } from '../../text.ts';
import { deadEnd } from '../narration.ts';
import type { Inference as Figure, RuleCard, RuleList } from '../rule-card.ts';
import { bddName, relationText, statementsAt } from '../statements.ts';
import { clusteringOf } from './clustering.ts';
import { supportOfInference } from './support.ts';

type Step = EventOf<'infer' | 'refute'>;

const MOST_SPOKEN = 3;

/** The rules by which each domain goes beyond the simple ones: premises, then the conclusion. */
const SCHEMAS = {
  read: ['Read off', 'C', 'F in each row', 'F'],
  follow: ['Follow', 'a → b', 'a ≡ 1', 'b ≡ 1'],
  denial: ['Self-denial', 'a → … → ¬a', '', 'a ≡ 0'],
  cycle: ['Cycle', 'a → … → b', 'b → … → a', 'a ≡ b'],
  equation: ['Put in', 'a⊕b⊕c ≡ 0', 'a ≡ 0', 'b ≡ c'],
  sum: ['Add', 'a⊕b⊕c ≡ 0', 'a⊕b⊕d ≡ 0', 'c ≡ d'],
  cluster: ['Cluster', 'C, D, …', '', 'C ∧ D …'],
  force: ['Force', 'B', 'B ∧ ¬l is 0', 'l ≡ 1'],
  conjoin: ['Conjoin', 'B', 'B′', 'B ∧ B′'],
} as const;

const SCHEMAS_OF: Record<string, (keyof typeof SCHEMAS)[]> = {
  implications: ['read', 'follow', 'denial', 'cycle'],
  affine: ['read', 'equation', 'sum'],
  bdd: ['cluster', 'force', 'conjoin'],
};

function schemaKey(scene: Scene, event: Step): keyof typeof SCHEMAS {
  if (event.how === 'local') return 'read';
  if (event.how !== 'chain') return event.how;
  if (event.fact && !isConstant(event.fact[1])) return 'cycle';
  const { facts } = supportOfInference(scene.earlier(scene.step - 1), event);
  return event.relations.length === 1 && facts.some(([, b]) => isConstant(b)) ? 'follow' : 'denial';
}

interface Parts {
  readonly constraints: MathText[];
  readonly relations: MathText[];
  readonly facts: MathText[];
  readonly result: MathText;
}

function partsOf(scene: Scene, event: Step): Parts {
  const { recording, notation } = scene;
  const support = supportOfInference(scene.earlier(scene.step - 1), event);
  return {
    constraints: event.constraints.slice(0, MOST_SPOKEN + 1).map((each) => scene.constraintText(each, 4)),
    relations: support.relations.map((each) => relationText(recording, each)),
    facts: support.facts.map((fact) => notation.fact(fact)),
    result: event.kind === 'refute' ? ['⊥'] : statementsAt(recording, scene.step, 1).texts[0],
  };
}

const spoken = (texts: readonly MathText[]): Prose => listed(texts.slice(0, MOST_SPOKEN).map(math), texts.length);

export function narrateInference(scene: Scene, event: Step): Narration {
  const { constraints, relations, facts, result } = partsOf(scene, event);
  const key = schemaKey(scene, event);
  const names = listed(
    event.constraints.slice(0, MOST_SPOKEN + 1).map((each) => scene.notation.name(each)),
    event.constraints.length,
  );
  const fails = event.kind === 'refute';
  const so = fails ? say`: ${deadEnd(scene)}.` : say`, so ${stressed(result)}.`;
  const given = (known: readonly MathText[]): Prose => (known.length > 0 ? say`Given ${spoken(known)}, ` : []);
  const title = (usual: string): string => (fails ? 'Contradiction' : usual);
  const rule = SCHEMAS[key][0];
  switch (key) {
    case 'read': {
      // Two equations over the same classes are read together with no constraint beside them.
      const known = constraints.length > 0 ? [...facts, ...relations] : facts;
      const several = constraints.length > 0 ? names : spoken(relations);
      const source = constraints.length === 1 ? [math(constraints[0])] : say`${several} together`;
      const lead = say`${given(known)}${known.length > 0 ? '' : 'Look at the truth table: '}`;
      return {
        title: title(
          `${rule} ${event.fact ? 'a fact' : scene.recording.settings.domain === 'affine' ? 'an equation' : 'an implication'}`,
        ),
        prose: fails
          ? say`${lead}no row satisfies ${source}${so}`
          : say`${lead}every row that satisfies ${source} has ${stressed(result)}.`,
      };
    }
    case 'follow':
    case 'equation':
      return {
        title: title(key === 'follow' ? 'Follow an implication' : 'Simplify an equation'),
        prose: say`We know ${spoken(relations)}. With ${spoken(facts)} it ${fails ? 'is false' : 'leaves no choice'}${so}`,
      };
    case 'denial':
      return {
        title: 'A literal denies itself',
        prose: say`By ${spoken([...relations, ...facts])}, a literal implies its own negation${so}`,
      };
    case 'cycle':
      return {
        title: 'A cycle of implications',
        prose: say`By ${spoken([...relations, ...facts])}, two literals imply each other${so}`,
      };
    case 'sum':
      return {
        title: 'Add two equations',
        prose: say`${facts.length > 0 ? say`Given ${spoken(facts)}, two` : ['Two']} variables cancel in the sum of ${spoken(relations)}${so}`,
      };
    case 'cluster': {
      const [diagram] = event.added;
      const size =
        diagram && `${counted(nodeCount(diagram), 'node')} over ${counted(supportOf(diagram).length, 'variable')}`;
      return {
        title: title('A cluster becomes a BDD'),
        prose: fails
          ? say`The BDD of ${names} is the constant 0${so}`
          : say`One BDD of ${size} takes the place of ${names}: ${stressed(result)}.`,
      };
    }
    case 'force': {
      const name = math([bddName(event.relations[0])]);
      const lead = facts.length > 0 ? say`With ${spoken(facts)}, ` : ['As it stands, '];
      return {
        title: title('A BDD forces a value'),
        prose: fails
          ? say`${lead}no path in ${name} leads to 1${so}`
          : say`${lead}every path to 1 in ${name} has ${stressed(result)}.`,
      };
    }
    case 'conjoin':
      return {
        title: title('Conjoin two BDDs'),
        prose: fails
          ? say`The conjunction of ${spoken(relations)} is 0${so}`
          : say`The conjunction of ${spoken(relations)} is no larger than they are, so ${stressed(result)} replaces both.`,
      };
  }
}

export function narrateClustering(scene: Scene): Narration {
  const { clusters, leaves } = clusteringOf(scene) as NonNullable<ReturnType<typeof clusteringOf>>;
  const input = counted(leaves.length, scene.instance.encoding.form === 'clauses' ? 'clause' : 'triplet');
  return {
    title: 'Cluster the input',
    prose: say`Halve the ${input} again and again, so that the halves share few variables. Conjoining them back while nodes × ${String(CLUSTERING.base)}^variables ≤ ${CLUSTERING.threshold} leaves ${counted(clusters.length, 'cluster')}.`,
  };
}

export function inferenceCard(scene: Scene, event: Step): RuleCard {
  const { constraints, relations, facts, result } = partsOf(scene, event);
  const [name, given, condition, conclusion] = SCHEMAS[schemaKey(scene, event)];
  const premises = [...constraints, ...relations, ...facts];
  const figure = (lines: readonly MathText[], text: MathText, now: boolean): Figure => ({
    premises: [lines],
    conclusions: [{ text, now }],
  });
  return {
    name,
    general: figure(condition ? [[given], [condition]] : [[given]], [conclusion], false),
    actual: figure(
      premises.length > MOST_SPOKEN ? [...premises.slice(0, MOST_SPOKEN - 1), ['⋮']] : premises,
      result,
      true,
    ),
  };
}

/** The domain's rules after the simple ones, which under `bdd` they replace. */
export function withDomainRules(scene: Scene, simple: RuleList): RuleList {
  const { event, recording } = scene;
  const own = SCHEMAS_OF[recording.settings.domain].map((key) => {
    const [name, given, condition, conclusion] = SCHEMAS[key];
    return { name, triplet: [given], premise: [condition], conclusions: [[conclusion]] };
  });
  const rules = recording.settings.domain === 'bdd' ? own : [...simple.rules, ...own];
  return { rules, current: 'how' in event ? SCHEMAS[schemaKey(scene, event)][0] : simple.current };
}
