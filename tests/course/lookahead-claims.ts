export const LOOKAHEAD_CLAIMS = {
  'failed-literal': { verdict: 'SAT', model: { c: false }, stats: { conflicts: 1 } },
  'lookahead-pigeons': { verdict: 'UNSAT', stats: { decisions: 1 } },
  'lookahead-forest': { verdict: 'SAT', stats: { decisions: 1 } },
  'three-ways-to-force': { verdict: 'SAT', stats: { decisions: 0 } },
  'double-lookahead': { verdict: 'UNSAT' },
};
