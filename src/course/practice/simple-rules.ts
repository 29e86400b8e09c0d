import type { TripletEncoding, Triplets } from '../../logic/encoding.ts';
import { FALSE, type Literal, negate, positive, TRUE, type Variable } from '../../logic/literal.ts';
import { Partition } from '../../logic/partition.ts';
import { type Fact, holdsFor, putIn, RULES, RULES_FOR } from '../../logic/rules.ts';

/** A rule whose premise holds for a triplet, with those of its conclusions that are new. */
export interface Firing {
  readonly triplet: number;
  readonly rule: number;
  readonly conclusions: readonly Fact[];
}

/** What the simple rules make of one more fact. */
export interface Closure {
  readonly assumption: Fact;
  readonly firings: readonly Firing[];
  /** The last conclusion contradicts the rest. */
  readonly fails: boolean;
  readonly known: Partition;
}

export interface Dilemma {
  readonly variable: Variable;
  readonly branches: readonly [Closure, Closure];
  /** As few facts as lead from what was known before to `known`. */
  readonly gained: readonly Fact[];
  readonly fails: boolean;
  readonly known: Partition;
}

export const holdsIn = (known: Partition, [a, b]: Fact): boolean => known.find(a) === known.find(b);
export const opposite = ([a, b]: Fact): Fact => [a, negate(b)];

/** Returns false, and changes nothing, where the opposite is known. */
export function add(known: Partition, fact: Fact): boolean {
  if (holdsIn(known, opposite(fact))) return false;
  if (!holdsIn(known, fact)) known.unite(...fact);
  return true;
}

/** The facts must agree with each other and with what is known. */
export function extended(known: Partition, facts: readonly Fact[]): Partition {
  const more = known.copy();
  for (const fact of facts) add(more, fact);
  return more;
}

export const actual = (triplets: Triplets, triplet: number, [a, b]: Fact): Fact => [
  putIn(a, triplets, triplet),
  putIn(b, triplets, triplet),
];

export function firingsOn(triplets: Triplets, triplet: number, known: Partition): Firing[] {
  const firings: Firing[] = [];
  for (const rule of RULES_FOR[triplets.kinds[triplet]]) {
    if (!holdsFor(RULES[rule].premise, triplets, triplet, known)) continue;
    const all = RULES[rule].conclusions.map((fact) => actual(triplets, triplet, fact));
    const conclusions = all.filter((fact) => !holdsIn(known, fact));
    if (conclusions.length > 0) firings.push({ triplet, rule, conclusions });
  }
  return firings;
}

export function close(triplets: Triplets, before: Partition, assumption: Fact): Closure {
  const known = before.copy();
  const firings: Firing[] = [];
  let fails = !add(known, assumption);
  for (let triplet = 0, idle = 0; !fails && idle < triplets.count; triplet = (triplet + 1) % triplets.count) {
    const [firing] = firingsOn(triplets, triplet, known);
    idle = firing ? 0 : idle + 1;
    if (!firing) continue;
    const conclusions: Fact[] = [];
    for (const fact of firing.conclusions) {
      if (fails || holdsIn(known, fact)) continue;
      conclusions.push(fact);
      fails = !add(known, fact);
    }
    firings.push({ ...firing, conclusions });
  }
  return { assumption, firings, fails, known };
}

/** 0-saturation from the goal. */
export const closeGoal = ({ triplets, variableCount, goal }: TripletEncoding): Closure =>
  close(triplets, new Partition(variableCount), [goal, TRUE]);

/** Links each variable to the first one that all of these partitions put in its class, or in the mirror of it. */
export function sharedFacts(partitions: readonly Partition[], variables: readonly Variable[]): Fact[] {
  const firsts = new Map<string, Literal>();
  const placeOf = (literal: Literal): string => partitions.map((each) => each.find(literal)).join();
  return [0, ...variables].map(positive).flatMap((literal): Fact[] => {
    const first = firsts.get(placeOf(literal));
    if (first !== undefined) return [[literal, first]];
    firsts.set(placeOf(literal), literal).set(placeOf(negate(literal)), negate(literal));
    return [];
  });
}

export function splitOn({ triplets, variableCount }: TripletEncoding, before: Partition, variable: Variable): Dilemma {
  const [first, second] = [FALSE, TRUE].map((value) => close(triplets, before, [positive(variable), value]));
  const open = [first, second].filter(({ fails }) => !fails).map(({ known }) => known);
  const variables = Array.from({ length: variableCount }, (_, i) => i + 1);
  const known = before.copy();
  const shared = open.length > 0 ? sharedFacts(open, variables) : [];
  const gained = shared.filter((fact) => !holdsIn(known, fact) && add(known, fact));
  return { variable, branches: [first, second], gained, fails: open.length === 0, known };
}
