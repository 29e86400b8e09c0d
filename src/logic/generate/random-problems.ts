import { Random } from '../random.ts';
import { CnfWriter, oneTo } from './cnf-writer.ts';
import { sample } from './sample.ts';

/** By k, the clauses per variable at which large random k-SAT turns from satisfiable to unsatisfiable. */
const THRESHOLDS: Readonly<Record<number, number>> = { 2: 1, 3: 4.26, 4: 9.93, 5: 21.12 };

/** By number of colours, roughly the edges per vertex at which a large random graph stops being colourable. */
const DENSITIES: Readonly<Record<number, number>> = { 2: 0.5, 3: 2.3, 4: 4.2, 5: 6.8 };

/** At those densities a small graph would be complete, and the same for every seed. */
const MOST_OF_ALL_EDGES = 0.6;

function randomClauses(variables: number, k: number, clauses: number, seed: number): CnfWriter {
  const random = new Random(seed);
  const cnf = new CnfWriter();
  const x = oneTo(variables).map((number) => cnf.variable(`x${number}`));
  for (let left = Math.round(clauses); left > 0; left--) {
    const chosen = sample(random, k, variables).sort((a, b) => a - b);
    cnf.clause(chosen.map((index) => (random.below(2) === 0 ? x[index] : -x[index])));
  }
  return cnf;
}

export function randomKSat(variables: number, k: number, seed: number): string {
  const cnf = randomClauses(variables, k, THRESHOLDS[k] * variables, seed);
  return cnf.text(`Random ${k}-SAT from seed ${seed}, at the threshold of ${THRESHOLDS[k]} clauses per variable.`);
}

/** With one seed, a denser problem is a sparser one with more clauses at its end. */
export function random3Sat(clausesPerHundred: number, variables: number, seed: number): string {
  const cnf = randomClauses(variables, 3, (clausesPerHundred * variables) / 100, seed);
  return cnf.text(`Random 3-SAT from seed ${seed}, with ${clausesPerHundred / 100} clauses per variable.`);
}

export function graphColouring(vertices: number, colours: number, seed: number): string {
  const pairs = oneTo(vertices).flatMap((v) => oneTo(vertices - v).map((distance) => [v, v + distance]));
  const count = Math.round(Math.min(DENSITIES[colours] * vertices, MOST_OF_ALL_EDGES * pairs.length));
  const edges = sample(new Random(seed), count, pairs.length)
    .sort((a, b) => a - b)
    .map((index) => pairs[index]);

  const cnf = new CnfWriter();
  const has = cnf.grid('c', vertices, colours);
  for (const vertex of has) cnf.exactlyOne(vertex);
  for (const [v, w] of edges) {
    for (let colour = 0; colour < colours; colour++) cnf.clause([-has[v - 1][colour], -has[w - 1][colour]]);
  }
  return cnf.text(
    `Give each of ${vertices} vertices one of ${colours} colours, so that neighbours differ (seed ${seed}).`,
    'c[v,k] means that vertex v has colour k.',
    `Edges: ${edges.map((edge) => edge.join('-')).join(' ')}`,
  );
}
