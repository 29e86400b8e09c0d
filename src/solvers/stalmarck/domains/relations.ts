import { constraintCount } from '../../../logic/encoding.ts';
import {
  type ClauseList,
  clausesOfConstraint,
  clausesOfFact,
  clausesOfRelation,
  type Relation,
  reduced,
} from '../../../logic/relation.ts';
import type { Fact } from '../../../logic/rules.ts';
import { type Change, CONTRADICTION, type Inference, type Join, NO_CHANGE } from '../../../trace/inference.ts';
import { MOST } from '../../../trace/saturation-asides.ts';
import type { Work } from '../../search/meter.ts';
import { type Outcome, Outgrown } from '../domain.ts';
import { lemmasByCases, withoutConstants } from './cases.ts';
import type { Ground, Propagator } from './propagator.ts';

export interface Held {
  readonly id: number;
  readonly relation: Relation;
  /** A stronger relation has taken its place. */
  dropped: boolean;
}

/** What an inference uses: clauses or triplets by their index, and relations. */
export type Premise = number | Held;

/** How far the lists reached when a branch opened. */
export interface Mark {
  readonly held: number;
  readonly dropped: number;
  readonly moved: number;
}

/** The relations that two open branches share, with the lemmas that a proof needs in each. */
export interface Common {
  readonly added: readonly Relation[];
  readonly lemmas?: readonly ClauseList[];
}

interface Delta<Branch> {
  readonly added: readonly Relation[];
  readonly dropped: readonly Held[];
  readonly branch: Branch;
}

/** The relations in force, on a main and a side stack like the classes. A domain adds its rules and its join. */
export abstract class Relations<Branch = unknown> implements Propagator {
  protected readonly ground: Ground;
  protected readonly held: Held[] = [];
  private readonly domain: string;
  private readonly dropped: Held[] = [];
  private readonly marks: Mark[] = [];
  /** Undefined for a branch that failed. */
  private readonly sideStack: (Delta<Branch> | undefined)[] = [];
  private nextId = 0;
  /** The length of the partition's history when the rules last found nothing, or −1 if relations have come since. */
  private closedAt = -1;
  /** The pass that a pause has interrupted. */
  private inferring?: Work<Outcome | undefined>;

  constructor(ground: Ground, domain: string) {
    this.ground = ground;
    this.domain = domain;
  }

  /** Applies rules until one gives a fact, or for one pass. Undefined means that none applied. */
  protected abstract infer(): Work<Outcome | undefined>;
  /** All that a join needs to know of the branch that ends now. */
  protected abstract describeBranch(mark: Mark): Branch;
  /** What holds in both branches and is new. The state is the one before the split, with the classes that they share. */
  protected abstract join(first: Branch, second: Branch): Common;

  propagate(): Outcome {
    const { partition, meter, encoding } = this.ground;
    if (constraintCount(encoding) > MOST.constraints) throw new Outgrown('constraints');
    const before = partition.absorbed.length;
    while (this.closedAt !== before) {
      if (!this.inferring && this.held.length > MOST.relations) throw new Outgrown('relations');
      if (meter.spent) return 'paused';
      this.inferring ??= this.infer();
      const pass = this.inferring.next();
      if (!pass.done) return 'paused';
      this.inferring = undefined;
      const outcome = pass.value;
      if (outcome === undefined) this.closedAt = before;
      else if (outcome !== 'open' || partition.absorbed.length > before) return outcome;
    }
    return 'open';
  }

  open(): void {
    this.marks.push({
      held: this.held.length,
      dropped: this.dropped.length,
      moved: this.ground.partition.moved.length,
    });
  }

  setAside(failed: boolean): void {
    const mark = this.marks[this.marks.length - 1];
    if (failed) {
      this.sideStack.push(undefined);
      return;
    }
    const firstId = this.held[mark.held]?.id ?? this.nextId;
    this.sideStack.push({
      added: this.held.slice(mark.held).flatMap((each) => (each.dropped || this.isVoid(each) ? [] : [each.relation])),
      dropped: this.dropped.slice(mark.dropped).filter(({ id }) => id < firstId),
      branch: this.describeBranch(mark),
    });
  }

  rewound(): void {
    const mark = this.marks.pop() as Mark;
    for (const each of this.dropped.splice(mark.dropped)) each.dropped = false;
    this.held.length = mark.held;
    this.closedAt = this.ground.partition.absorbed.length;
  }

  /** Joins the two branches on top of the side stack into the state. */
  merge(): Join {
    const [first, second] = this.sideStack.splice(-2);
    const survivor = first ?? second;
    if (!survivor) return NO_CHANGE;
    const { added, lemmas = [] }: Common = first && second ? this.join(first.branch, second.branch) : survivor;
    const change = this.change(added, first && second ? [] : survivor.dropped);
    if (!this.ground.sink?.wantsProof) return change;
    return { ...change, proof: { branches: lemmas, clauses: added.flatMap((each) => this.clausesOf(each)) } };
  }

  /** Adds a fact, which is new and relates representatives, or reports CONTRADICTION. */
  protected conclude(how: Inference['how'], premises: readonly Premise[], fact: Fact): Outcome {
    const { counts, partition } = this.ground;
    this.report(how, premises, { ...NO_CHANGE, fact });
    if (fact === CONTRADICTION) {
      counts.conflicts++;
      return 'contradiction';
    }
    counts.propagations++;
    partition.unite(fact[0], fact[1]);
    return 'open';
  }

  protected keep(how: Inference['how'], premises: readonly Premise[], relation: Relation, replaced: Held[] = []): void {
    this.ground.counts.propagations++;
    this.report(how, premises, this.change([relation], replaced));
  }

  protected hold(relation: Relation): Held {
    const held = { id: this.nextId++, relation, dropped: false };
    this.held.push(held);
    this.closedAt = -1;
    return held;
  }

  protected clausesOf(relation: Relation): ClauseList {
    return clausesOfRelation(this.domain, relation);
  }

  /** Whether the classes alone make it true. */
  protected isVoid({ relation }: Held): boolean {
    return reduced(this.clausesOf(relation), this.ground.partition).length === 0;
  }

  private change(added: readonly Relation[], dropped: readonly Held[]): Change {
    for (const each of dropped) {
      each.dropped = true;
      this.dropped.push(each);
    }
    for (const relation of added) this.hold(relation);
    return { added, dropped: dropped.map(({ id }) => id) };
  }

  private report(how: Inference['how'], premises: readonly Premise[], result: Change & { fact?: Fact }): void {
    const { sink, encoding, partition } = this.ground;
    if (sink?.wantsProof) {
      const known = premises.flatMap((premise) =>
        typeof premise === 'number' ? clausesOfConstraint(encoding, premise) : this.clausesOf(premise.relation),
      );
      const left = reduced(known, partition);
      const goals = result.fact ? clausesOfFact(result.fact) : this.clausesOf(result.added[0]);
      for (const goal of withoutConstants(goals)) {
        const lemmas = reduced([goal], partition).flatMap((open) => lemmasByCases(open, left));
        for (const lemma of goal.length > 0 ? [...lemmas, goal] : lemmas)
          sink.justify(Int32Array.from(lemma), lemma.length);
      }
    }
    sink?.infer({
      ...result,
      how,
      constraints: premises.filter((premise) => typeof premise === 'number'),
      relations: premises.flatMap((premise) => (typeof premise === 'number' ? [] : [premise.id])),
    });
  }
}
