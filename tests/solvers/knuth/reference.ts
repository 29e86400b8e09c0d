/**
 * Algorithms B and D in Knuth's own terms, on plain arrays of DIMACS literals, sharing nothing with the solvers.
 * Each returns what stood before every branch: the move codes, the watch lists and the ring from its head.
 */
function setUp(clauses, n) {
  const cells = clauses.map((clause) => [...new Set(clause)]);
  const W = new Map();
  for (let k = 1; k <= n; k++) W.set(k, []).set(-k, []);
  cells.forEach((clause, j) => {
    if (!clause.some((l) => clause.includes(-l))) W.get(clause[0]).push(j);
  });
  const x = new Array(n + 1).fill(0);
  const isFalse = (l) => x[Math.abs(l)] === -Math.sign(l);
  /** False if a clause cannot leave the list. */
  const clear = (l, onMove) => {
    while (W.get(l).length > 0) {
      const clause = cells[W.get(l)[0]];
      const p = clause.findIndex((each) => !isFalse(each));
      if (p < 0) return false;
      [clause[0], clause[p]] = [clause[p], clause[0]];
      onMove?.(Math.abs(clause[0]));
      W.get(clause[0]).unshift(W.get(l).shift());
    }
    return true;
  };
  const firstMove = (k) => Number(W.get(k).length === 0 || W.get(-k).length > 0);
  const branches = [];
  const note = (m, d, ring) =>
    branches.push({ moves: m.slice(1, d + 1).join(''), lists: [...W.values()].map(String).join('|'), ring });
  return { cells, W, x, isFalse, clear, firstMove, branches, note };
}

export function referenceB(clauses, n) {
  const { x, clear, firstMove, branches, note } = setUp(clauses, n);
  const m = [0];
  for (let d = 1; d <= n; d++) {
    note(m, d - 1, []);
    m[d] = firstMove(d);
    for (;;) {
      x[d] = m[d] % 2 === 0 ? 1 : -1;
      if (clear(-d * x[d])) break;
      while (m[d] >= 2) x[d--] = 0;
      if (d === 0) return { verdict: 'UNSAT', branches };
      m[d] = 3 - m[d];
    }
  }
  return { verdict: 'SAT', branches };
}

export function referenceD(clauses, n) {
  const { cells, W, x, isFalse, clear, firstMove, branches, note } = setUp(clauses, n);
  const [m, at, NEXT] = [[0], [0], []];
  let [d, h, t] = [0, 0, 0];
  const isWatched = (k) => W.get(k).length + W.get(-k).length > 0;
  const isUnit = (l) => W.get(l).some((j) => cells[j].slice(1).every(isFalse));
  const insert = (k) => {
    if (t === 0) t = k;
    else NEXT[k] = h;
    NEXT[t] = h = k;
  };
  for (let k = n; k >= 1; k--) if (isWatched(k)) insert(k);
  while (t !== 0) {
    let [k, f] = [t, 0];
    for (; ; k = h) {
      h = NEXT[k];
      f = isUnit(h) + 2 * isUnit(-h);
      if (f > 0 || h === t) break;
    }
    if (f === 3) {
      for (t = k; m[d] >= 2; d--) {
        x[at[d]] = 0;
        if (isWatched(at[d])) insert(at[d]);
      }
      if (d === 0) return { verdict: 'UNSAT', branches };
      m[d] = 3 - m[d];
    } else {
      if (f > 0) t = k;
      else {
        const ring = [NEXT[t]];
        while (ring.at(-1) !== t) ring.push(NEXT[ring.at(-1)]);
        note(m, d, ring);
      }
      h = NEXT[t];
      m[++d] = f > 0 ? f + 3 : firstMove(h);
      at[d] = h;
      if (t === h) t = 0;
      else NEXT[t] = h = NEXT[h];
    }
    x[at[d]] = m[d] % 2 === 0 ? 1 : -1;
    clear(-at[d] * x[at[d]], (other) => x[other] === 0 && !isWatched(other) && insert(other));
  }
  return { verdict: 'SAT', branches };
}
