import { type Literal, negate, TRUE } from '../../logic/literal.ts';
import { RULES } from '../../logic/rules.ts';
import { mergeSign } from '../../trace/domains.ts';
import { Because } from '../../trace/events.ts';
import type { EventOf } from '../../trace/read.ts';
import { type Piece, tidy } from '../notation.ts';
import type { Scene } from '../scene.ts';
import { joined, type MathText, plainMath } from '../text.ts';
import { branchFailed, currentDilemma, type Dilemma, endsInContradiction, isContradiction } from './dilemma.ts';
import { premiseOf, putInFact, type RuleSchema, schemaOf } from './rule-text.ts';
import { statementsAt } from './statements.ts';

/** Premises over a line and conclusions under it. Each premise is a column of lines. */
export interface Inference {
  readonly premises: readonly (readonly MathText[])[];
  readonly conclusions: readonly { readonly text: MathText; readonly now: boolean }[];
}

export interface RuleCard {
  readonly name: string;
  readonly general: Inference;
  readonly actual: Inference;
}

export interface RuleList {
  readonly rules: readonly RuleSchema[];
  readonly current?: string;
}

const inference = (premises: MathText[][], conclusion: MathText, now = false): Inference => ({
  premises,
  conclusions: [{ text: conclusion, now }],
});

/** The rule that is firing, in general and with the actual literals put in. */
export function ruleCard(scene: Scene): RuleCard | null {
  const { event } = scene;
  if (event.kind === 'equate' || event.kind === 'clash') return simpleRuleCard(scene, event);
  if (event.kind === 'derive' && event.reason >= 0) return unitCard(scene, event.reason, event.literal);
  if (event.kind === 'conflict' && event.reason >= 0) return unitCard(scene, event.reason);
  if (event.kind === 'derive' && event.reason !== Because.goal) return literalCard(scene, event);
  if (scene.recording.family !== 'saturation') return null;
  const dilemma = event.kind === 'assume' || event.kind === 'merge' ? currentDilemma(scene) : undefined;
  return dilemma ? dilemmaCard(scene, dilemma) : null;
}

export function ruleList({ instance: { encoding }, event }: Scene): RuleList {
  if (encoding.form === 'clauses') {
    const unit = { name: 'Unit', triplet: ['C ∨ l'], premise: ['C ≡ 0'], conclusions: [['l ≡ 1']] };
    return { rules: [unit], current: event.kind === 'derive' ? unit.name : undefined };
  }
  const rules = RULES.filter(({ kind }) => (kind === 'implies') === (encoding.form === 'implication')).map(schemaOf);
  return { rules, current: 'rule' in event ? RULES[event.rule].name : undefined };
}

function simpleRuleCard(scene: Scene, { fact, reason, rule }: EventOf<'equate' | 'clash'>): RuleCard {
  const { notation } = scene;
  const schema = schemaOf(RULES[rule]);
  const conclusions = RULES[rule].conclusions.map((conclusion) => {
    const actual = putInFact(scene, conclusion, reason);
    const now = actual[0] === fact[0] && actual[1] === fact[1];
    const respelled = now && RULES[rule].conclusions.length === 1 && tidy(actual)[0] !== actual[0];
    const text = notation.factAsGiven(actual);
    return { text: respelled ? [...text, ', so ', ...notation.fact(actual)] : text, now };
  });
  return {
    name: `Rule ${schema.name}`,
    general: {
      premises: [[schema.triplet, schema.premise]],
      conclusions: schema.conclusions.map((text) => ({ text, now: false })),
    },
    actual: {
      premises: [[scene.constraintText(reason), notation.factAsGiven(premiseOf(scene, rule, reason))]],
      conclusions,
    },
  };
}

function unitCard(scene: Scene, clause: number, literal?: Literal): RuleCard {
  const { notation } = scene;
  const others = scene.literalsOf(clause).filter((other) => other !== literal);
  const premises = [scene.constraintText(clause, 4)];
  if (others.length > 0) premises.push([...notation.clause(others, 3), ' ≡ 0']);
  if (literal === undefined) {
    return {
      name: 'False clause',
      general: inference([[['C'], ['C ≡ 0']]], ['⊥']),
      actual: inference([premises], ['⊥'], true),
    };
  }
  return {
    name: 'Unit rule',
    general: inference([[['C ∨ l'], ['C ≡ 0']]], ['l ≡ 1']),
    actual: inference([premises], notation.fact([literal, TRUE]), true),
  };
}

function literalCard({ notation }: Scene, { literal, reason }: EventOf<'derive'>): RuleCard {
  const isPure = reason === Because.pure;
  const premise = (opposite: MathText): MathText[][] => [
    isPure ? [['no open clause'], ['holds ', ...opposite]] : [[...opposite, ' ≡ 1'], ['⊥']],
  ];
  return {
    name: isPure ? 'Pure literal' : 'Failed literal',
    general: inference(premise(['¬l']), ['l ≡ 1']),
    actual: inference(premise(notation.literal(negate(literal))), notation.fact([literal, TRUE]), true),
  };
}

/** A longer conclusion does not fit under both branches. */
const LONGEST_REPEATED = 14;

function dilemmaCard(scene: Scene, dilemma: Dilemma): RuleCard {
  const { notation } = scene;
  const { merge, branches, split } = dilemma;
  const { texts: first, total } = merge ? statementsAt(scene.recording, merge.step, 1) : { texts: [], total: 0 };
  const kept = joined<Piece>(total > 1 ? [...first, ['…']] : first, ', ');
  const columns = [negate(split[0]), split[0]].map((assumption, i) => {
    const failed = merge
      ? branchFailed(merge.failed, i)
      : branches[i]?.finished && endsInContradiction(scene, branches[i].to);
    const end = total > 0 && plainMath(kept).length <= LONGEST_REPEATED ? kept : ['⋯'];
    return [notation.fact([assumption, split[1]]), failed ? ['⊥'] : end];
  });
  let conclusion: MathText = ['?'];
  if (merge) conclusion = total > 0 ? kept : [isContradiction(scene, merge.step) ? '⊥' : 'nothing new'];
  const general = [
    [[split[1] === TRUE ? 'v ≡ 0' : 'v ≡ ¬w'], ['R₀']],
    [[split[1] === TRUE ? 'v ≡ 1' : 'v ≡ w'], ['R₁']],
  ];
  return {
    name: 'Dilemma rule',
    general: inference(general, [`R₀ ${mergeSign(scene.recording.settings)} R₁`]),
    actual: inference(columns, conclusion, merge !== undefined),
  };
}
