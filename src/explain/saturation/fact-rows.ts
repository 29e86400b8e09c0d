import { RULES } from '../../logic/rules.ts';
import { Because } from '../../trace/events.ts';
import type { Inference } from '../../trace/inference.ts';
import type { Scene } from '../scene.ts';
import { counted } from '../text.ts';
import { isContradiction } from './dilemma.ts';
import type { FactRow } from './dilemma-tree-model.ts';
import { statementsAt } from './statements.ts';

/** In two or three words. */
export function captionOf({ notation, recording }: Scene, { how, constraints, relations }: Inference): string {
  const input =
    constraints.length > 2
      ? counted(constraints.length, recording.instance.encoding.form === 'clauses' ? 'clause' : 'triplet')
      : constraints.map((each) => notation.name(each).label).join(', ');
  if (how === 'local' && constraints.length === 0) return 'two equations';
  const captions = {
    local:
      relations.length > 0 ? `${input} with ${recording.settings.domain === 'affine' ? '⊕' : '→'}` : `from ${input}`,
    chain: relations.length > 1 ? 'a chain of →' : 'along →',
    equation: 'one equation',
    sum: 'two equations',
    cluster: `from ${input}`,
    force: `by B${relations[0] + 1}`,
    conjoin: `B${relations[0] + 1} ∧ B${relations[1] + 1}`,
  };
  return captions[how];
}

/** The tree's line for a step that is neither a split nor a merge. */
export function factRow(scene: Scene, step: number): Omit<FactRow, 'supportsMerge'> {
  const { notation, history } = scene;
  const event = scene.eventAt(step);
  if (event.kind === 'note') return { step, fact: ['clustering'], why: 'by bisection', fails: false };
  if (event.kind === 'learn') {
    const { constraint, label } = notation.name(history.learnedBy(step));
    return { step, fact: notation.clause(event.literals, 4), why: `learned ${label}`, constraint, fails: false };
  }
  const fails = isContradiction(scene, step);
  const row = { step, fact: fails ? ['⊥'] : statementsAt(scene.recording, step, 1).texts[0], fails };
  if ('how' in event) return { ...row, why: captionOf(scene, event), constraint: event.constraints[0] };
  const { reason } = event as { reason: number };
  if (reason === Because.goal) return { ...row, why: 'the goal' };
  const { label } = notation.name(reason);
  let why = fails ? `${label} is false` : `unit ${label}`;
  if ('rule' in event) why = `rule ${RULES[event.rule].name} on ${label}`;
  return { ...row, why, constraint: reason };
}
