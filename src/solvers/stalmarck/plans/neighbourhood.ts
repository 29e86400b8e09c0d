/**
 * The variables of a round of nonuniform search: one open class at random, then again and again the one that is closest
 * to those before it. Each open constraint on a chosen variable adds to the closeness of its other variables, by the
 * reciprocal of how many they are, and a random factor for each variable varies the outcome.
 */
import { IntList } from '../../../logic/int-list.ts';
import { positive, type Variable, variableOf } from '../../../logic/literal.ts';
import { Random } from '../../../logic/random.ts';
import { BATCH, type Work } from '../../search/meter.ts';
import { VariableHeap } from '../../search/orders/heap.ts';
import type { Task } from '../../solver.ts';
import type { PartitionDomain } from '../domains/partition-domain.ts';
import { Neighbours } from './neighbours.ts';

const CHOSEN = -1;

export class Neighbourhood {
  /** Representatives of open classes, in the order of choosing. */
  readonly sequence = new IntList();
  private readonly domain: PartitionDomain;
  private readonly variableCount: number;
  private readonly neighbours: Neighbours;
  private readonly random: Random;
  private readonly heap: VariableHeap;
  /** By variable: its random factor, CHOSEN, or 0 if this round has not met it. */
  private readonly factors: Float64Array;
  private readonly met = new IntList();

  constructor({ encoding, seed }: Task, domain: PartitionDomain) {
    this.domain = domain;
    this.variableCount = encoding.variableCount;
    this.neighbours = new Neighbours(encoding, domain);
    this.random = new Random(seed);
    this.heap = new VariableHeap(encoding.variableCount);
    this.factors = new Float64Array(encoding.variableCount + 1);
  }

  /** The factors lie between 1 and 1 + `spread`. */
  *choose(count: number, spread: number): Work {
    const { domain, heap, sequence, factors, met, neighbours, variableCount } = this;
    const start = this.random.below(variableCount);
    sequence.length = 0;
    // Where the neighbourhood is used up, the scan goes on to another part of the problem.
    for (let scanned = 0; sequence.length < count && (heap.size > 0 || scanned < variableCount); ) {
      const variable = heap.size > 0 ? heap.pop() : this.leaderIfFree(1 + ((start + scanned++) % variableCount));
      if (domain.meter.spend(4)) yield;
      if (variable === 0) continue;
      met.push(variable);
      factors[variable] = CHOSEN;
      sequence.push(variable);
      for (const member of domain.classOf(positive(variable))) {
        for (const constraint of neighbours.constraintsOf(variableOf(member))) {
          const others = neighbours.isSatisfied(constraint) ? 0 : this.freeIn(constraint);
          const end = neighbours.starts[constraint + 1];
          for (let from = neighbours.starts[constraint]; others > 0 && from < end; from += BATCH) {
            this.attract(from, Math.min(from + BATCH, end), others, spread);
            if (domain.meter.spent) yield;
          }
          if (domain.meter.spent) yield;
        }
      }
    }
    heap.clear();
    while (met.length > 0) {
      const variable = met.pop();
      factors[variable] = 0;
      heap.scores[variable] = 0;
      if (domain.meter.spend(1)) yield;
    }
  }

  /** The representative of a literal's class, or 0 if that has a value or is chosen. */
  private free(literal: number): Variable {
    const leader = variableOf(this.domain.find(literal));
    return this.factors[leader] === CHOSEN ? 0 : leader;
  }

  private leaderIfFree(variable: Variable): Variable {
    const leader = this.free(positive(variable));
    return leader > 0 && this.neighbours.matters(variable) ? leader : 0;
  }

  private freeIn(constraint: number): number {
    const { starts, literals } = this.neighbours;
    let count = 0;
    for (let at = starts[constraint]; at < starts[constraint + 1]; at++) if (this.free(literals[at]) > 0) count++;
    return count;
  }

  /** For a stretch of the literals of a constraint that has so many free ones. */
  private attract(from: number, to: number, others: number, spread: number): void {
    const { factors, heap } = this;
    const { literals } = this.neighbours;
    for (let at = from; at < to; at++) {
      const variable = this.free(literals[at]);
      if (variable === 0) continue;
      if (factors[variable] === 0) {
        factors[variable] = 1 + spread * this.random.next();
        this.met.push(variable);
      }
      heap.scores[variable] += factors[variable] / others;
      heap.insert(variable);
      heap.raise(variable);
    }
    this.domain.meter.charge(2 * (to - from));
  }
}
