import { TRUE } from '../../logic/literal.ts';
import { RULES } from '../../logic/rules.ts';
import { lastAtMost } from '../../logic/search-sorted.ts';
import { Because, BOTH_FAILED } from '../../trace/events.ts';
import { Kind } from '../../trace/log.ts';
import { type EventOf, factsAt } from '../../trace/read.ts';
import type { Piece } from '../notation.ts';
import { answerWord } from '../question.ts';
import type { Scene } from '../scene.ts';
import { counted, formatCount, joined, type MathText } from '../text.ts';
import { type BranchSpan, type Dilemma, dilemmaOf, isContradiction, mergedFacts, supportOfMerge } from './dilemma.ts';
import type { Branch, DilemmaTree, FactRow, Fold, Folds, TreeItem } from './dilemma-tree-model.ts';

/** How much stays in view before it is folded, and how much more each unfolding shows. */
const ROOM = { rootRows: 9, rows: 5, rootLines: 4, lines: 3, factsOnLine: 3, factsInMerge: 4, page: 25 };

/** The run so far as a series-parallel diagram. Its size depends on the nesting and on `folds`, not on the run. */
export function dilemmaTree(scene: Scene, folds: Folds): DilemmaTree {
  const { state, notation, history } = scene;
  const assumptions = Array.from({ length: state.level }, (_, i) => {
    const step = state.openingOf(i + 1);
    return { step, text: notation.fact([history.log.subject(step), TRUE]) };
  });
  return { k: state.tally.k, assumptions, items: new TreeBuilder(scene, folds).root() };
}

/** Neighbouring dilemmas that share a line: one that found something, or a run that found nothing. */
interface Group {
  readonly firstId: number;
  count: number;
  readonly fruitless: boolean;
  readonly factCount: number;
}

class TreeBuilder {
  private readonly scene: Scene;
  private readonly folds: Folds;
  private readonly support: Set<number>;

  constructor(scene: Scene, folds: Folds) {
    this.scene = scene;
    this.folds = folds;
    this.support = supportOfMerge(scene);
  }

  root(): TreeItem[] {
    const { history, step } = this.scene;
    const deepenings = Array.from(history.deepenSteps.view()).filter((at) => at <= step);
    const ends = [...deepenings.map((at) => at - 1), step];
    const items: TreeItem[] = [];
    [0, ...deepenings].forEach((from, k) => {
      const isLast = k === deepenings.length;
      items.push({ kind: 'stage', key: `stage ${k}`, k, step: from });
      if (k === 0) items.push(...this.facts(1, this.lastFact(from, ends[0]), ROOM.rootRows, !isLast));
      else items.push(...this.dilemmas(from + 1, ends[k], isLast ? ROOM.rootLines : 2));
    });
    if (this.scene.state.level === 0) items.push(...this.verdict());
    return items;
  }

  private verdict(): TreeItem[] {
    const { event, instance, step } = this.scene;
    if (event.kind !== 'finish') return [];
    return [
      { kind: 'verdict', key: 'verdict', step, verdict: event.verdict, text: answerWord(instance.goal, event.verdict) },
    ];
  }

  /** A level's own facts all come before its first dilemma, since a merge leaves nothing for the simple rules. */
  private lastFact(from: number, to: number): number {
    const { log, dilemmas } = this.scene.history;
    const next = lastAtMost(dilemmas.firsts.view(), from) + 1;
    const last = next < dilemmas.firsts.length ? Math.min(to, dilemmas.firsts.items[next] - 1) : to;
    return log.kind(last) === Kind.finish ? last - 1 : last;
  }

  private fold(key: string): Fold {
    return { key, opened: this.folds[key] ?? 0 };
  }

  private facts(from: number, to: number, room: number, asLine: boolean): TreeItem[] {
    const used = this.scene.recording.only?.steps;
    const first = used ? lastAtMost(used, from - 1) + 1 : from;
    const count = (used ? lastAtMost(used, to) : to) - first + 1;
    const rowAt = (i: number): FactRow => this.row(used ? used[first + i] : first + i);
    if (count <= 0) return [];
    const fold = this.fold(`facts ${from}`);
    if (asLine && fold.opened === 0) {
      const facts = Array.from({ length: Math.min(count, ROOM.factsOnLine) }, (_, i) => rowAt(i).fact);
      return [{ kind: 'line', key: fold.key, step: to, text: factList(facts, count), fold }];
    }
    const shown = Math.min(count, room + fold.opened * ROOM.page);
    // Folding a single row away would save nothing.
    const hidden = count - shown === 1 ? 0 : count - shown;
    const rows = Array.from({ length: count - hidden }, (_, i) => rowAt(hidden + i));
    return [{ kind: 'facts', key: fold.key, rows, hidden, fold }];
  }

  private row(step: number): FactRow {
    const { notation, history } = this.scene;
    const event = this.scene.eventAt(step) as EventOf<'derive' | 'equate' | 'clash' | 'conflict'>;
    const fails = event.kind === 'clash' || event.kind === 'conflict';
    const fact = fails ? ['⊥'] : notation.fact(factsAt(history.log, step)[0]);
    const row = { step, fact, fails, supportsMerge: this.support.has(step) };
    if (event.reason === Because.goal) return { ...row, why: 'the goal' };
    const { label } = notation.name(event.reason);
    let why = fails ? `${label} is false` : `unit ${label}`;
    if ('rule' in event) why = `rule ${RULES[event.rule].name} on ${label}`;
    return { ...row, why, constraint: event.reason };
  }

  /** The dilemmas that follow one another from `from` to `to`, the last of which may still be open. */
  private dilemmas(from: number, to: number, room: number): TreeItem[] {
    const { groups, current } = this.groups(from, to);
    const fold = this.fold(`earlier ${from}`);
    const allowed = room * (this.scene.recording.only ? 2 : 1) + fold.opened * ROOM.page;
    const earlier = groups.length > allowed ? groups.slice(0, groups.length - allowed + 1) : [];
    const items: TreeItem[] = [];
    if (earlier.length > 0 || fold.opened > 0) {
      const sum = (part: (group: Group) => number): number => earlier.reduce((all, group) => all + part(group), 0);
      const [splits, facts] = [sum((group) => group.count), sum((group) => group.factCount)];
      const note =
        splits > 0 ? `${counted(splits, 'earlier split')} found ${counted(facts, 'fact')}` : 'all splits are shown';
      items.push({ kind: 'line', key: fold.key, note, fold, hasMore: splits > 0 });
    }
    items.push(...groups.slice(earlier.length).flatMap((group) => this.group(group)));
    if (current !== undefined) items.push(this.dilemma(current, true));
    return items;
  }

  private groups(from: number, to: number): { groups: Group[]; current?: number } {
    const { history, step, event } = this.scene;
    const { log, dilemmas } = history;
    const { only } = this.scene.recording;
    const groups: Group[] = [];
    for (let at = from; at <= to && log.kind(at) === Kind.assume; ) {
      const id = this.idAt(at);
      const merged = dilemmas.merges.items[id];
      const justMerged = merged === step || (event.kind === 'finish' && merged === step - 1);
      if (merged === 0 || merged > step || justMerged) return { groups, current: id };
      at = merged + 1;
      if (only && !only.mergedFacts.has(merged)) continue;
      const factCount = only?.mergedFacts.get(merged)?.size ?? log.payload(merged).length / 2;
      const fruitless = factCount === 0 && (log.subject(merged) & BOTH_FAILED) === 0;
      const previous = groups.at(-1);
      if (fruitless && previous?.fruitless) previous.count++;
      else groups.push({ firstId: id, count: 1, fruitless, factCount });
    }
    return { groups };
  }

  private idAt(step: number): number {
    return (this.scene.eventAt(step) as EventOf<'assume'>).dilemma;
  }

  private group({ firstId, count }: Group): TreeItem[] {
    if (count === 1) return [this.dilemma(firstId, false)];
    const { firsts, merges } = this.scene.history.dilemmas;
    const fold = this.fold(`fruitless ${firstId}`);
    const shown = Math.min(count, fold.opened * ROOM.page);
    const note = `${formatCount(count)} splits found nothing`;
    const items: TreeItem[] = [
      { kind: 'line', key: fold.key, step: firsts.items[firstId], note, fold, hasMore: shown < count },
    ];
    for (let i = 0, id = firstId; i < shown; i++) {
      if (i > 0) id = this.idAt(merges.items[id] + 1);
      items.push(this.dilemma(id, false));
    }
    return items;
  }

  private dilemma(id: number, isCurrent: boolean): TreeItem {
    const { notation } = this.scene;
    const dilemma = dilemmaOf(this.scene, id);
    const { merge, branches, split } = dilemma;
    const key = `dilemma ${id}`;
    const variable = notation.term(split);
    const fold = this.fold(key);
    if (merge && !isCurrent && fold.opened === 0) {
      const { facts, hidden, fails } = this.outcome(dilemma, 2);
      const found = fails ? { text: ['⊥'], fails } : { text: factList(facts, facts.length + hidden) };
      const line = { kind: 'line', key, step: merge.step, split: variable, fold } as const;
      return fails || facts.length > 0 ? { ...line, ...found } : { ...line, note: 'nothing new' };
    }
    return {
      kind: 'dilemma',
      key,
      step: branches[0].from,
      split: variable,
      branches: branches.map((span) => this.branch(span)),
      pending: branches.length < 2 ? notation.fact([split, TRUE]) : undefined,
      merge: merge && { step: merge.step, failed: merge.failed, ...this.outcome(dilemma, ROOM.factsInMerge) },
      fold: isCurrent ? undefined : fold,
    };
  }

  private outcome(dilemma: Dilemma, most: number): { facts: MathText[]; hidden: number; fails: boolean } {
    const all = mergedFacts(this.scene, dilemma);
    const facts = all.slice(0, most).map((fact) => this.scene.notation.fact(fact));
    return { facts, hidden: all.length - facts.length, fails: dilemma.merge?.failed === BOTH_FAILED };
  }

  private branch({ assumption, from, to, finished }: BranchSpan): Branch {
    const { notation, state } = this.scene;
    const lastFact = this.lastFact(from, to);
    const nested = this.dilemmas(lastFact + 1, to, ROOM.lines);
    const isInnermost = !finished && state.openingOf(state.level) === from;
    const items = [
      ...this.facts(from + 1, lastFact, ROOM.rows, nested.length > 0),
      ...nested,
      ...(isInnermost ? this.verdict() : []),
    ];
    return {
      step: from,
      assumption: notation.fact([assumption, TRUE]),
      items,
      idle: finished && from === to,
      fails: isContradiction(this.scene, to),
    };
  }
}

function factList(facts: readonly MathText[], total: number): MathText {
  const more = total > facts.length ? [`  +${formatCount(total - facts.length)}`] : [];
  return [...joined<Piece>(facts, ',  '), ...more];
}
