import { IntList } from '../int-list.ts';
import { MAX_VARIABLE } from '../limits.ts';
import type { Variable } from '../literal.ts';
import type { InputVariables, Span } from '../problem.ts';
import { Refusal, withCommas } from './diagnostics.ts';
import { identityOf } from './names.ts';
import type { Token } from './tokens.ts';

export const refuseName = (name: Span): Refusal =>
  new Refusal(`This name is past the limit of ${withCommas(MAX_VARIABLE)} variables.`, name);

/**
 * Numbers named variables by first appearance. It holds their places in the text, since a Map of millions of strings
 * takes many seconds to fill.
 */
export class NameTable {
  private readonly text: string;
  /** By variable: its first spelling. */
  private readonly starts = IntList.from([0]);
  private readonly ends = IntList.from([0]);
  /** Pairs of a variable, or 0, and its hash. A name is in the first pair from its hash on that is free or its own. */
  private slots = new Int32Array(64);

  constructor(text: string) {
    this.text = text;
  }

  variableFor(name: Token): Variable {
    const { slots } = this;
    const { hash } = name;
    let slot = firstSlot(slots, hash);
    for (; slots[slot] !== 0; slot = nextSlot(slots, slot)) {
      if (slots[slot + 1] === hash && this.isNamed(slots[slot], name)) return slots[slot];
    }
    const variable = this.starts.length;
    if (variable > MAX_VARIABLE) throw refuseName(name);
    this.starts.push(name.start);
    this.ends.push(name.end);
    slots[slot] = variable;
    slots[slot + 1] = hash;
    if (3 * variable > slots.length) this.grow();
    return variable;
  }

  build(): InputVariables {
    const names = Array.from(this.starts.view(), (_, variable) =>
      variable > 0 ? this.spellingOf(variable).replaceAll(' ', '') : undefined,
    );
    return { count: names.length - 1, names };
  }

  private spellingOf(variable: Variable): string {
    return this.text.slice(this.starts.items[variable], this.ends.items[variable]);
  }

  private isNamed(variable: Variable, { start, end }: Span): boolean {
    const { text } = this;
    const shift = this.starts.items[variable] - start;
    let at = this.ends.items[variable] === end + shift ? start : end + 1;
    while (at < end && text.charCodeAt(at) === text.charCodeAt(at + shift)) at++;
    return at === end || identityOf(text.slice(start, end)) === identityOf(this.spellingOf(variable));
  }

  private grow(): void {
    const { slots } = this;
    const larger = new Int32Array(4 * slots.length);
    for (let from = 0; from < slots.length; from += 2) {
      if (slots[from] === 0) continue;
      let to = firstSlot(larger, slots[from + 1]);
      while (larger[to] !== 0) to = nextSlot(larger, to);
      larger[to] = slots[from];
      larger[to + 1] = slots[from + 1];
    }
    this.slots = larger;
  }
}

const firstSlot = (slots: Int32Array, hash: number): number => ((hash ^ (hash >>> 24)) << 1) & (slots.length - 1);
const nextSlot = (slots: Int32Array, slot: number): number => (slot + 2) & (slots.length - 1);
