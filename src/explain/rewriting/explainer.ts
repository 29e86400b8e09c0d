import { negate, TRUE } from '../../logic/literal.ts';
import { Kind } from '../../trace/log.ts';
import { eventAt } from '../../trace/read.ts';
import { Rewrite } from '../../trace/rewriting.ts';
import type { Role } from '../constraints.ts';
import type { Explainer } from '../explainer.ts';
import type { ViewOptions } from '../frame.ts';
import { RESOLVENT } from '../moments.ts';
import { Notation } from '../notation.ts';
import { type RuleCard, ruleCard } from '../saturation/rule-card.ts';
import type { Recording, Scene } from '../scene.ts';
import { counted, listed, type MathText, math, type Prose, say } from '../text.ts';
import { type VariablesView, variablesView } from '../variables.ts';
import { clauseCount } from './clause-count.ts';
import { leadingWith, resolventOf } from './clauses.ts';
import { type Ledger, ledgerOf } from './ledger.ts';
import { narrateRewriting } from './narration.ts';
import { rewritingPicture } from './picture.ts';

const MOST_ACTIVE = 200;

/** Makes a part of an explainer that gives undefined in a run with no rewriting. */
const ifRewriting =
  <Rest extends unknown[], Result>(part: (scene: Scene, ledger: Ledger, ...rest: Rest) => Result) =>
  (scene: Scene, ...rest: Rest): Result | undefined => {
    const ledger = ledgerOf(scene.recording);
    return ledger && part(scene, ledger, ...rest);
  };

/** A model that was rebuilt is whole only in the rewriting's picture, so its verdict counts too. */
const isRewriting = ({ step, history }: Scene, ledger: Ledger): boolean =>
  ledger.lastRewriting(step) === step || history.notesUpTo(Rewrite.rebuild, step).length > 0;

export const rewritingViews = {
  rewriting: ifRewriting((scene, ledger, { maximised }: ViewOptions) =>
    rewritingPicture(scene, ledger, maximised === 'rewriting'),
  ),
  count: ifRewriting((scene, ledger) => clauseCount(scene, ledger)),
  /** Whether the step is one of rewriting, rather than of the search. */
  isRewriting: ifRewriting(isRewriting),
  rule: (scene: Scene) => ifRewriting(rewritingCard)(scene) ?? ruleCard(scene),
  variables: (scene: Scene, { variableRows }: ViewOptions) => withEliminated(scene, variablesView(scene, variableRows)),
};

/** An explainer that also tells the steps of DP and of preprocessing. */
export const withRewriting = (base: Explainer): Explainer => ({
  ...base,
  narrate: (scene) => ifRewriting(narrateRewriting)(scene) ?? base.narrate(scene),
  views: { ...base.views, ...rewritingViews },
  brief,
  alsoCalled: (recording, step) =>
    recording.history.log.kind(step) === Kind.learn && ledgerOf(recording)?.lastRewriting(step) === step
      ? RESOLVENT
      : undefined,
  routine: [Rewrite.tautology, Rewrite.redundant, Rewrite.rebuild],
  notedConstraints,
  activeConstraints: ifRewriting(activeClauses),
  premises(derivation, { step }) {
    const pair = ledgerOf(derivation.recording)?.pairAt(step);
    return pair && { ...derivation.from(pair.parents, step, []), setting: [pair.opening] };
  },
  describe(scene, { step }, { cited, constraints }) {
    const pair = ledgerOf(scene.recording)?.pairAt(step);
    if (!pair) return undefined;
    const { notation, history } = scene;
    const clause = history.learnedBy(step);
    const parents =
      constraints.length > 0 && cited.length > 0
        ? say`${constraints} and ${cited}`
        : say`${listed(constraints)}${cited}`;
    return {
      statement: scene.constraintText(clause, 4),
      role: 'fact',
      caption: `resolvent ${notation.name(clause).label}`,
      because: say`resolving ${parents} on ${math(notation.literal(pair.pivot & ~1))}`,
    };
  },
});

function brief(recording: Recording, step: number): Prose | undefined {
  const ledger = ledgerOf(recording);
  if (!ledger) return undefined;
  const notation = new Notation(recording.instance);
  const event = eventAt(recording.history.log, step);
  if (event.kind !== 'note') return undefined;
  const pair = ledger.pairAt(step);
  if (pair) return listed(pair.parents.map((parent) => notation.name(parent)));
  if (event.topic === Rewrite.subsumption)
    return say`${notation.name(event.words[0])} by ${notation.name(event.words[1])}`;
  if (event.topic === Rewrite.removal) return [counted(event.words.length, 'clause')];
  return event.literal === TRUE ? [] : [math(notation.literal(event.literal))];
}

function notedConstraints(recording: Recording, step: number): readonly number[] {
  const pair = ledgerOf(recording)?.pairAt(step);
  const event = eventAt(recording.history.log, step);
  if (event.kind !== 'note') return pair?.parents ?? [];
  const { topic, words } = event;
  if (topic === Rewrite.rebuild) return [words[0]];
  const named = topic === Rewrite.removal || topic === Rewrite.subsumption || topic === Rewrite.redundant ? words : [];
  return [...(pair?.parents ?? []), ...named];
}

function activeClauses(scene: Scene, ledger: Ledger): Map<number, Role> | undefined {
  const { event, step } = scene;
  const all = (clauses: ArrayLike<number>, status: string, tone: Role['tone'] = 'now'): [number, Role][] =>
    Array.from({ length: Math.min(clauses.length, MOST_ACTIVE) }, (_, i) => [clauses[i], { status, tone }]);
  const pair = ledger.pairAt(step);
  if (pair) {
    const added = event.kind === 'learn' ? all([scene.history.learnedBy(step)], 'new') : [];
    const replaced = pair.strengthens && event.kind === 'learn' ? all([pair.parents[0]], 'replaced', 'gone') : [];
    return new Map([...added, ...all(pair.parents, 'resolved'), ...replaced]);
  }
  if (event.kind !== 'note') return undefined;
  const { topic, words } = event;
  if (topic === Rewrite.removal) return new Map(all(words, 'removed now', 'gone'));
  if (topic === Rewrite.subsumption)
    return new Map([...all([words[0]], 'subsumed', 'gone'), ...all([words[1]], 'subsumes')]);
  if (topic === Rewrite.rebuild) return new Map(words[0] < 0 ? [] : all([words[0]], 'sets the value'));
  const elimination = ledger.eliminationAt(step);
  if (!elimination) return undefined;
  const { columns, rows, satisfied } = elimination;
  return new Map([...all(columns, 'to resolve'), ...all(rows, 'to resolve'), ...all(satisfied, '✓\u00a0satisfied')]);
}

function rewritingCard(scene: Scene, ledger: Ledger): RuleCard | undefined {
  const { event, step, notation } = scene;
  const card = (name: string, general: string[], actual: MathText[]): RuleCard => {
    const figure = (lines: MathText[], now: boolean): RuleCard['general'] => ({
      premises: [lines.slice(0, -1)],
      conclusions: [{ text: lines[lines.length - 1], now }],
    });
    return {
      name,
      general: figure(
        general.map((line) => [line]),
        false,
      ),
      actual: figure(actual, true),
    };
  };
  const pair = ledger.pairAt(step);
  if (pair) {
    const parents = pair.parents.map((parent) => leadingWith(scene, scene.literalsOf(parent), pair.pivot, 4));
    const actual = [...parents, notation.clause(resolventOf(scene, pair), 4)];
    if (pair.strengthens) return card('Strengthening', ['C ∨ D ∨ l', 'C ∨ ¬l', 'C ∨ D'], actual);
    if (ledger.eliminationAt(step)?.rule === Rewrite.unit) return card('Unit rule', ['l', 'C ∨ ¬l', 'C'], actual);
    return card('Resolution', ['C ∨ x', 'D ∨ ¬x', 'C ∨ D'], actual);
  }
  if (event.kind !== 'note') return undefined;
  const literal = notation.literal(event.literal);
  if (event.topic === Rewrite.unit)
    return card('Unit rule', ['l', 'l ≡ 1'], [literal, notation.fact([event.literal, TRUE])]);
  if (event.topic === Rewrite.pure) {
    const actual = [
      ['no clause'],
      ['holds ', ...notation.literal(negate(event.literal))],
      notation.fact([event.literal, TRUE]),
    ];
    return card('Pure literal', ['no clause', 'holds ¬l', 'l ≡ 1'], actual);
  }
  if (event.topic !== Rewrite.subsumption) return undefined;
  const [long, short] = Array.from(event.words, (clause) => scene.constraintText(clause, 4));
  return card('Subsumption', ['C', 'C ∨ D', 'C'], [short, long, short]);
}

function withEliminated(scene: Scene, view: VariablesView): VariablesView {
  const ledger = ledgerOf(scene.recording);
  if (!ledger) return view;
  const rows = view.rows.map((row) => {
    const { variable } = row.term;
    const elimination = ledger.eliminationOf(variable, scene.step);
    if (!elimination) return row;
    const rebuilt = ledger.rebuildingOf(variable, scene.step);
    if (rebuilt === undefined)
      return { ...row, step: elimination.step, about: say`eliminated at step ${elimination.step}` };
    return { ...row, step: rebuilt, about: say`rebuilt as ${1 - (scene.history.log.subject(rebuilt) & 1)}` };
  });
  return { ...view, rows };
}
