/** Collects lemmas with their hints, under any ids that are distinct and above the input's. */
import { type Derivation, lemmaAt } from './proof.ts';
import { Words } from './words.ts';

export class DerivationBuilder {
  private readonly ids = new Words();
  private readonly starts = new Words();
  private readonly words = new Words();

  add(id: number, literals: Int32Array, hints: Int32Array): void {
    this.ids.add(id);
    this.starts.add(this.words.size);
    this.words.add(literals.length);
    this.words.add(hints.length);
    this.words.addAll(literals);
    this.words.addAll(hints);
  }

  /** The lemmas in the order in which they came. */
  get asAdded(): Derivation {
    return { starts: this.starts.filled, words: this.words.filled };
  }

  /** For lemmas that came last first: turns them round, numbers them afresh, and finds the input that they cite. */
  reversed(inputCount: number): { derivation: Derivation; core: Int32Array } {
    const ids = this.ids.filled.reverse();
    const derivation = this.asAdded;
    derivation.starts.reverse();
    const renamed = new Int32Array(ids.reduce((highest, id) => Math.max(highest, id), inputCount) + 1);
    ids.forEach((id, index) => {
      renamed[id] = inputCount + 1 + index;
    });
    for (let index = 0; index < ids.length; index++) {
      const { hints } = lemmaAt(derivation, index);
      for (let k = 0; k < hints.length; k++) {
        const id = Math.abs(hints[k]);
        if (id <= inputCount) renamed[id] = id;
        hints[k] = hints[k] < 0 ? -renamed[id] : renamed[id];
      }
    }
    const cited = renamed.subarray(1, inputCount + 1).filter((id) => id !== 0);
    return { derivation, core: cited.map((id) => id - 1) };
  }
}
