import { expect } from 'vitest';

export const CLASSIC_CLAIMS = {
  'b-first': { model: { 1: false, 2: false, 3: true } },
  'b-rivest': { verdict: 'UNSAT', stats: { propagations: 0, conflicts: 14 } },
  'd-rivest': { verdict: 'UNSAT', stats: { conflicts: 4 } },
  'd-waerden': { verdict: 'UNSAT' },
  'walk-waerden': { verdict: 'SAT', stats: { flips: 7 } },
  'walk-random': { verdict: 'SAT', stats: { flips: expect.toSatisfy((flips) => flips > 500) } },
  'walk-rivest': { verdict: 'UNKNOWN' },
};
