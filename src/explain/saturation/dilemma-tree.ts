import { lastAtMost } from '../../logic/search-sorted.ts';
import { BOTH_FAILED } from '../../trace/events.ts';
import { assumedAt } from '../../trace/read.ts';
import type { Piece } from '../notation.ts';
import { answerWord } from '../question.ts';
import type { Scene } from '../scene.ts';
import { counted, formatCount, joined, type MathText } from '../text.ts';
import {
  type BranchSpan,
  currentDilemma,
  type Dilemma,
  dilemmaOf,
  endsInContradiction,
  splitText,
  supportOfMerge,
} from './dilemma.ts';
import type { Branch, DilemmaTree, FactRow, Fold, Folds, TreeItem } from './dilemma-tree-model.ts';
import { factRow } from './fact-rows.ts';
import { roundName } from './rounds.ts';
import { statementsAt } from './statements.ts';
import { dilemmaAt, type Stretch, stretchesOf } from './stretches.ts';

/** How much stays in view before it is folded, and how much more each unfolding shows. */
const ROOM = { rootRows: 9, rows: 5, rootLines: 4, lines: 3, factsOnLine: 3, factsInMerge: 4, page: 25 };
const NESTING = { shown: 4, page: 3 };
const ROUNDS = { shown: 2, page: 3 };

/** The run so far as a series-parallel diagram. Its size depends on `folds`, and not on the run. */
export function dilemmaTree(scene: Scene, folds: Folds): DilemmaTree {
  const { state, notation, history, recording } = scene;
  const levels = recording.settings.search === 'alternating' ? 0 : Math.min(state.level, NESTING.shown);
  const assumptions = Array.from({ length: levels }, (_, i) => {
    const step = state.openingOf(state.level - levels + i + 1);
    return { step, text: notation.fact(assumedAt(history.log, step)) };
  });
  return { k: state.tally.k, assumptions, items: new TreeBuilder(scene, folds).root() };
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
    const { history, step, recording, state } = this.scene;
    const starts = history.deepenSteps.view();
    const rounds = lastAtMost(starts, step) + 1;
    const fold = this.fold('rounds');
    const room = recording.settings.search === 'uniform' ? rounds : ROUNDS.shown + fold.opened * ROUNDS.page;
    const skipped = Math.max(rounds - room, 0);
    const items: TreeItem[] = [];
    for (let round = 0; round <= rounds; round++) {
      if (round === 1 && (skipped > 0 || fold.opened > 0)) {
        const note = skipped > 0 ? counted(skipped, 'earlier round') : 'all rounds are shown';
        items.push({ kind: 'line', key: fold.key, note, fold, hasMore: skipped > 0 });
        round += skipped;
      }
      const [from, to] = [round === 0 ? 0 : starts[round - 1], round < rounds ? starts[round] - 1 : step];
      items.push({ kind: 'stage', key: `stage ${round}`, text: roundName(recording, round), step: from });
      const lines = round === rounds ? ROOM.rootLines : 2;
      items.push(...this.level(from + 1, to, round === 0 ? ROOM.rootRows : ROOM.rows, lines, round < rounds, true));
    }
    if (state.level === 0 || !currentDilemma(this.scene)) items.push(...this.verdict());
    return items;
  }

  private verdict(): TreeItem[] {
    const { event, instance, step } = this.scene;
    if (event.kind !== 'finish') return [];
    return [
      { kind: 'verdict', key: 'verdict', step, verdict: event.verdict, text: answerWord(instance.goal, event.verdict) },
    ];
  }

  private fold(key: string): Fold {
    return { key, opened: this.folds[key] ?? 0 };
  }

  /** What happened on one level. Its own facts are rows only while they are the latest thing in an unfinished round. */
  private level(from: number, to: number, rows: number, lines: number, isOver: boolean, isRoot = false): TreeItem[] {
    const all = stretchesOf(this.scene, from, to);
    const head = all[0]?.kind === 'facts' ? all.slice(0, 1) : [];
    const tail = all.at(-1)?.kind === 'current' ? all.slice(-1) : [];
    const middle = all.slice(head.length, all.length - tail.length);
    const fold = this.fold(`earlier ${from}`);
    const allowed = lines * (this.scene.recording.only ? 2 : 1) + fold.opened * ROOM.page;
    const earlier = middle.length > allowed ? middle.slice(0, middle.length - allowed + 1) : [];
    const draw = (stretch: Stretch): TreeItem[] => {
      if (stretch.kind === 'dilemmas') return this.finished(stretch.firstId, stretch.count);
      if (stretch.kind === 'current') return isRoot ? this.innermost(stretch.id) : [this.dilemma(stretch.id, true)];
      if (stretch.kind === 'dive') return [this.dive(stretch.from, stretch.to)];
      return this.facts(stretch.from, stretch.to, rows, isOver || stretch !== all.at(-1));
    };
    const folded = earlier.length > 0 || fold.opened > 0 ? [summary(earlier, fold)] : [];
    return [...head.flatMap(draw), ...folded, ...[...middle.slice(earlier.length), ...tail].flatMap(draw)];
  }

  private facts(from: number, to: number, room: number, asLine: boolean): TreeItem[] {
    const used = this.scene.recording.only?.steps;
    const first = used ? lastAtMost(used, from - 1) + 1 : from;
    const count = (used ? lastAtMost(used, to) : to) - first + 1;
    const rowAt = (i: number): FactRow => {
      const step = used ? used[first + i] : first + i;
      return { ...factRow(this.scene, step), supportsMerge: this.support.has(step) };
    };
    if (count <= 0) return [];
    const fold = this.fold(`facts ${from}`);
    if (asLine && fold.opened === 0) {
      const most = this.scene.recording.settings.domain === 'bdd' ? 2 : ROOM.factsOnLine;
      const facts = Array.from({ length: Math.min(count, most) }, (_, i) => rowAt(i).fact);
      return [{ kind: 'line', key: fold.key, step: to, text: factList(facts, count), fold }];
    }
    const shown = Math.min(count, room + fold.opened * ROOM.page);
    // Folding a single row away would save nothing.
    const hidden = count - shown === 1 ? 0 : count - shown;
    const rows = Array.from({ length: count - hidden }, (_, i) => rowAt(hidden + i));
    return [{ kind: 'facts', key: fold.key, rows, hidden, fold }];
  }

  private dive(from: number, to: number): TreeItem {
    const conflicts = this.scene.history.conflicts.steps.view();
    const count = lastAtMost(conflicts, to) - lastAtMost(conflicts, from);
    return {
      kind: 'stage',
      key: `dive ${from}`,
      text: `search with learning: ${counted(count, 'conflict')}`,
      step: from,
    };
  }

  private finished(firstId: number, count: number): TreeItem[] {
    if (count === 1) return [this.dilemma(firstId, false)];
    const { firsts, merges } = this.scene.history.dilemmas;
    const fold = this.fold(`fruitless ${firstId}`);
    const shown = Math.min(count, fold.opened * ROOM.page);
    const note = `${formatCount(count)} splits found nothing`;
    const items: TreeItem[] = [
      { kind: 'line', key: fold.key, step: firsts.items[firstId], note, fold, hasMore: shown < count },
    ];
    for (let i = 0, id = firstId; i < shown; i++) {
      if (i > 0) id = dilemmaAt(this.scene, merges.items[id] + 1);
      items.push(this.dilemma(id, false));
    }
    return items;
  }

  /** The outermost open dilemma, or where they nest too deep to be drawn, a line for the outer ones and then the rest. */
  private innermost(id: number): TreeItem[] {
    const { state } = this.scene;
    const fold = this.fold('outer');
    const outer = state.level - NESTING.shown - fold.opened * NESTING.page;
    if (outer <= 0 && fold.opened === 0) return [this.dilemma(id, true)];
    const note = outer > 0 ? `inside ${counted(outer, 'open split')}` : 'all open splits are shown';
    return [
      { kind: 'line', key: fold.key, note, fold, hasMore: outer > 0 },
      this.dilemma(outer > 0 ? dilemmaAt(this.scene, state.openingOf(outer + 1)) : id, true),
    ];
  }

  private dilemma(id: number, isCurrent: boolean): TreeItem {
    const { notation } = this.scene;
    const dilemma = dilemmaOf(this.scene, id);
    const { merge, branches } = dilemma;
    const key = `dilemma ${id}`;
    const split = splitText(notation, dilemma.split);
    const fold = this.fold(key);
    if (merge && !isCurrent && fold.opened === 0) {
      const { facts, hidden, fails } = this.outcome(merge, 2);
      const found = fails ? { text: ['⊥'], fails } : { text: factList(facts, facts.length + hidden) };
      const line = { kind: 'line', key, step: merge.step, split, fold } as const;
      return fails || facts.length > 0 ? { ...line, ...found } : { ...line, note: 'nothing new' };
    }
    return {
      kind: 'dilemma',
      key,
      step: branches[0].from,
      split,
      branches: branches.map((span) => this.branch(span)),
      pending: branches.length < 2 ? notation.fact(dilemma.split) : undefined,
      merge: merge && { step: merge.step, failed: merge.failed, ...this.outcome(merge, ROOM.factsInMerge) },
      fold: isCurrent ? undefined : fold,
    };
  }

  private outcome(
    merge: NonNullable<Dilemma['merge']>,
    most: number,
  ): { facts: MathText[]; hidden: number; fails: boolean } {
    const { texts, total } = statementsAt(this.scene.recording, merge.step, most);
    return { facts: texts, hidden: total - texts.length, fails: merge.failed === BOTH_FAILED };
  }

  private branch({ assumption, from, to, finished }: BranchSpan): Branch {
    const { notation, state } = this.scene;
    const isInnermost = !finished && state.openingOf(state.level) === from;
    return {
      step: from,
      assumption: notation.fact(assumption),
      items: [...this.level(from + 1, to, ROOM.rows, ROOM.lines, false), ...(isInnermost ? this.verdict() : [])],
      idle: finished && from === to,
      fails: endsInContradiction(this.scene, to),
    };
  }
}

function summary(stretches: readonly Stretch[], fold: Fold): TreeItem {
  let [splits, facts] = [0, 0];
  for (const stretch of stretches) {
    if (stretch.kind === 'facts') facts += stretch.to - stretch.from + 1;
    if (stretch.kind !== 'dilemmas') continue;
    splits += stretch.count;
    facts += stretch.factCount;
  }
  const hasMore = stretches.length > 0;
  const note = hasMore ? `${counted(splits, 'earlier split')} found ${counted(facts, 'fact')}` : 'all splits are shown';
  return { kind: 'line', key: fold.key, note, fold, hasMore };
}

function factList(facts: readonly MathText[], total: number): MathText {
  const more = total > facts.length ? [`  +${formatCount(total - facts.length)}`] : [];
  return [...joined<Piece>(facts, ',  '), ...more];
}
