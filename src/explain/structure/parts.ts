import type { Clauses } from '../../logic/clauses.ts';
import { variableOf } from '../../logic/literal.ts';

/** A range of places in the order of the cuts. */
export interface Part {
  readonly from: number;
  readonly to: number;
}

/** What is left of a part without its cut: one side or two, with no clause between them, or nothing. */
export interface Split {
  /** Empty where the part is in pieces already. */
  readonly cut: Part;
  readonly sides: readonly Part[];
}

export const sizeOf = ({ from, to }: Part): number => to - from;

/** The nesting of the cuts, read off their order: a cut, then all of one side, then all of the other. */
export class Parts {
  readonly clauses: Clauses;
  /** The variables that occur, by place. */
  readonly variables: Int32Array;
  /** By variable. */
  readonly places: Int32Array;
  private readonly depths: Int32Array;
  /** By place: the last place of a variable that shares a clause with it. */
  private readonly reaches: Int32Array;

  constructor(clauses: Clauses, variables: Int32Array, depths: Int32Array) {
    this.clauses = clauses;
    this.variables = variables;
    this.depths = depths;
    this.places = new Int32Array(depths.length).fill(-1);
    this.reaches = new Int32Array(variables.length);
    for (let place = 0; place < variables.length; place++) this.places[variables[place]] = place;
    const { count, starts, literals } = clauses;
    for (let clause = 0; clause < count; clause++) {
      let last = 0;
      for (let k = starts[clause]; k < starts[clause + 1]; k++) last = Math.max(last, this.placeOf(literals[k]));
      for (let k = starts[clause]; k < starts[clause + 1]; k++) {
        const place = this.placeOf(literals[k]);
        this.reaches[place] = Math.max(this.reaches[place], last);
      }
    }
  }

  get whole(): Part {
    return { from: 0, to: this.variables.length };
  }

  placeOf(literal: number): number {
    return this.places[variableOf(literal)];
  }

  split(part: Part): Split {
    const { from, to } = part;
    const pieces = this.halves(part);
    if (pieces.length > 1) return { cut: { from, to: from }, sides: pieces };
    const depthAt = (place: number): number => this.depths[this.variables[place]];
    let end = from;
    while (end < to && depthAt(end) === depthAt(from)) end++;
    return { cut: { from, to: end }, sides: end < to ? this.halves({ from: end, to }) : [] };
  }

  /** Parted at the gap nearest its middle that no clause crosses, if there is one. */
  private halves(part: Part): Part[] {
    const { from, to } = part;
    const offCentre = (place: number): number => Math.abs(2 * place - from - to);
    let gap = from;
    for (let place = from + 1, reach = this.reaches[from]; place < to; place++) {
      if (reach < place && offCentre(place) < offCentre(gap)) gap = place;
      reach = Math.max(reach, this.reaches[place]);
    }
    if (gap === from) return [part];
    return [
      { from, to: gap },
      { from: gap, to },
    ];
  }
}
