import { pigeonhole, vanDerWaerden } from '../logic/generate/puzzles.ts';
import type { Shelf } from './examples.ts';

export const RIVEST_SEVEN = '(1 2 -3)\n(2 3 -4)\n(3 4 1)\n(4 -1 2)\n(-1 -2 3)\n(-2 -3 4)\n(-3 -4 -1)\n';

export const DOMAIN_SHELVES: readonly Shelf[] = [
  {
    title: 'Abstract domains',
    examples: [
      {
        id: 'domain-equivalences',
        title: 'Equivalences against values',
        shows: 'The classes settle this with no split. With values only, it takes one.',
        input: '# Compare under Domains\n(a <-> b) & (b <-> c) -> (a <-> c)\n',
        method: { goal: 'valid' },
      },
      {
        id: 'domain-implications',
        title: 'Implications against equivalences',
        shows: 'An order between the parts proves at depth 0 what the classes need a split for.',
        input: '# Compare under Domains\n(a & b) & c <-> a & (b & c)\n',
        method: { goal: 'valid', settings: { domain: 'implications' } },
      },
      {
        id: 'domain-affine',
        title: 'Xor equations against the rest',
        shows: 'Adding equations takes depth 1, where classes and implications take depth 2.',
        input: '# Compare under Domains\n(a xor b) xor c <-> a xor (b xor c)\n',
        method: { goal: 'valid', settings: { domain: 'affine' } },
      },
      {
        id: 'domain-bdd',
        title: 'One BDD against the rest',
        shows: 'Rivest’s clauses cluster into the constant 0. Every other domain has to split.',
        input: `${RIVEST_SEVEN}(-4 1 -2)\n`,
        method: { settings: { domain: 'bdd' } },
      },
      {
        id: 'bdd-merge',
        title: 'Merging BDDs',
        shows: 'Open Clustering for the dendrogram. Each merge shows the disjunctions that it tries.',
        input: vanDerWaerden(9, 3),
        method: { settings: { domain: 'bdd' } },
      },
      {
        id: 'affine-merge',
        title: 'A merge that finds an xor',
        shows: 'y ≡ z in one branch and y ≡ ¬z in the other: the join is x ⊕ y ⊕ z ≡ 0.',
        input: '(x -a) (x a -y z) (x a y -z)\n(-x -b) (-x b y z) (-x b -y -z)\n(y p q) (-z -p -q)\n',
        method: { settings: { domain: 'affine' } },
      },
      {
        id: 'join-loses',
        title: 'What a join loses',
        shows: 'Open Abstraction at the first merge: values cannot say a ≡ b, so assignments come back.',
        input: '(a -b) (-a b)\n(b c d) (-b -c -d)\n(a -c -d) (-a c d)\n',
        method: { settings: { domain: 'assignments' } },
      },
      {
        id: 'lattice',
        title: 'A walk through the lattice',
        shows: 'Open Lattice: splits and rules lead down, and the first merge leads back up, from ⊥ to a ≡ 1.',
        input: 'a & b <-> b & a\n',
        method: { goal: 'valid', settings: { domain: 'assignments' } },
      },
      {
        id: 'miplono',
        title: 'Nonuniform depth',
        shows: 'Five pigeons, four holes: each round takes its own envelope of depths.',
        input: pigeonhole(4),
        method: { settings: { preset: 'miplono' } },
      },
    ],
  },
];
