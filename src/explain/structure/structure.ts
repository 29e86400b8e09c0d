import { positive } from '../../logic/literal.ts';
import { factsAt } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';
import type { Term } from '../text.ts';
import { fold, type Item, itemsOf, type Link, linksBetween, type Region } from './folding.ts';
import { type Part, type Parts, sizeOf } from './parts.ts';

/** What does not change from step to step. */
export interface Outline {
  readonly root: Region;
  /** In the order of `itemsOf`. A variable has its name. */
  readonly items: readonly (Item & { readonly term?: Term })[];
  readonly links: readonly Link[];
  /** How many variables of a fold one mark stands for. */
  readonly perMark: number;
  /** The variables that occur, and those of them that are folded. */
  readonly total: number;
  readonly folded: number;
}

export interface Colouring {
  readonly trueCount: number;
  readonly falseCount: number;
  /** `1`, `0` or `.` for each mark. Where one stands for several variables, they are sorted, and give only shares. */
  readonly marks: string;
  /** This step is about a variable in it. */
  readonly now: boolean;
}

/** The variable interaction graph, nested by its cuts and coloured by the values at a step. */
export interface StructureView {
  /** Equal for equal outlines of one run. */
  readonly key: string;
  readonly outline: Outline;
  readonly colours: readonly Colouring[];
}

const ROOM = { usual: { items: 30, marks: 640 }, maximised: { items: 56, marks: 1800 } };

export class Structure {
  private readonly parts: Parts;
  private latest?: { key: string; outline: Outline };

  constructor(parts: Parts) {
    this.parts = parts;
  }

  /** `inside` names the part to show, as "from to nesting", and is empty for the whole. */
  viewAt(scene: Scene, inside: string, maximised: boolean): StructureView {
    const key = `${inside} ${maximised}`;
    if (this.latest?.key !== key) this.latest = { key, outline: this.outline(scene, inside, maximised) };
    const { outline } = this.latest;
    const current = this.currentPlaces(scene);
    const colours = outline.items.map((item) => ({
      ...this.colour(scene, item, outline.perMark),
      now: current.some((place) => item.from <= place && place < item.to),
    }));
    return { key, outline, colours };
  }

  private outline({ notation }: Scene, inside: string, maximised: boolean): Outline {
    const { parts } = this;
    const room = maximised ? ROOM.maximised : ROOM.usual;
    const [from, to, nesting] = inside === '' ? [0, parts.whole.to, 1] : inside.split(' ').map(Number);
    const root = fold(parts, { from, to }, nesting, room.items);
    const items = itemsOf(root).map((item) =>
      item.kind === 'variable' ? { ...item, term: notation.term(positive(parts.variables[item.from])) } : item,
    );
    const folded = items.reduce((sum, item) => sum + (item.kind === 'variable' ? 0 : sizeOf(item)), 0);
    const perMark = Math.max(Math.ceil(folded / room.marks), 1);
    return { root, items, links: linksBetween(parts, items), perMark, total: parts.variables.length, folded };
  }

  private colour(scene: Scene, part: Part, perMark: number): Omit<Colouring, 'now'> {
    let [trueCount, falseCount, marks] = [0, 0, ''];
    for (const variable of this.parts.variables.subarray(part.from, part.to)) {
      const value = scene.valueOf(positive(variable));
      if (value === true) trueCount++;
      if (value === false) falseCount++;
      if (perMark === 1) marks += value === undefined ? '.' : Number(value);
    }
    if (perMark === 1) return { trueCount, falseCount, marks };
    const length = Math.ceil(sizeOf(part) / perMark);
    const share = (count: number): number => Math.round((count * length) / sizeOf(part));
    marks = '1'.repeat(share(trueCount)).padEnd(share(trueCount + falseCount), '0');
    return { trueCount, falseCount, marks: marks.padEnd(length, '.') };
  }

  private currentPlaces({ event, history, step }: Scene): number[] {
    const literals = 'literal' in event ? [event.literal] : factsAt(history.log, step).slice(0, 8).flat();
    return literals.map((literal) => this.parts.placeOf(literal));
  }
}
