// Checkers written straight from the definitions, on arrays of signed numbers. They share nothing with src.

export const clausesIn = ({ starts, literals }) =>
  Array.from({ length: starts.length - 1 }, (_, i) => [...literals.subarray(starts[i], starts[i + 1])]);

export function cnfFrom(clauses) {
  const starts = [0];
  for (const clause of clauses) starts.push(starts.at(-1) + clause.length);
  return { starts: Int32Array.from(starts), literals: Int32Array.from(clauses.flat()) };
}

const openIn = (clause, isFalse) => [...new Set(clause)].filter((literal) => !isFalse.has(literal));
const isTautology = (clause) => clause.some((literal) => clause.includes(-literal));

export function isSatisfiable(clauses) {
  if (clauses.length === 0) return true;
  const shortest = clauses.reduce((best, clause) => (clause.length < best.length ? clause : best));
  if (shortest.length === 0) return false;
  const given = (literal) =>
    clauses.filter((clause) => !clause.includes(literal)).map((clause) => clause.filter((each) => each !== -literal));
  return isSatisfiable(given(shortest[0])) || isSatisfiable(given(-shortest[0]));
}

export function isRup(clauses, lemma) {
  if (isTautology(lemma)) return true;
  const isFalse = new Set(lemma);
  for (let before = -1; before < isFalse.size; ) {
    before = isFalse.size;
    for (const clause of clauses) {
      const open = openIn(clause, isFalse);
      if (open.length === 0) return true;
      if (open.length === 1) isFalse.add(-open[0]);
    }
  }
  return false;
}

const resolvent = (lemma, partner) => [...lemma, ...partner.filter((literal) => literal !== -lemma[0])];

export const isRat = (clauses, lemma) =>
  lemma.length > 0 &&
  clauses.every((clause) => !clause.includes(-lemma[0]) || isRup(clauses, resolvent(lemma, clause)));

const linesOf = (text) => text.split('\n').filter((line) => line !== '');
const keyOf = (clause) => [...new Set(clause)].sort().join();

export const stepsIn = (text) =>
  linesOf(text).map((line) => ({
    deleted: line.startsWith('d'),
    literals: line.replace('d ', '').split(' ').slice(0, -1).map(Number),
  }));

export const textOf = (steps) =>
  steps.map(({ deleted, literals }) => `${deleted ? 'd ' : ''}${[...literals, 0].join(' ')}\n`).join('');

/** Checks every lemma, forwards, and honours every deletion, which must name a clause that is there. */
export function naiveDrat(input, steps) {
  const clauses = [...input];
  const keys = input.map(keyOf);
  for (const { deleted, literals } of steps) {
    if (deleted) {
      const at = keys.lastIndexOf(keyOf(literals));
      if (at < 0) return false;
      clauses.splice(at, 1);
      keys.splice(at, 1);
    } else if (!isRup(clauses, literals) && !isRat(clauses, literals)) return false;
    else if (literals.length === 0) return true;
    else {
      clauses.push(literals);
      keys.push(keyOf(literals));
    }
  }
  return false;
}

/** Strict: ids rise, each hint is open in just one literal but the last, which is false, and every RAT case is listed. */
export function naiveLrat(input, text) {
  const clauses = new Map(input.map((clause, i) => [i + 1, clause]));
  const refutes = (lemma, hints) => {
    const isFalse = new Set(lemma);
    if (hints.length === 0) return isTautology(lemma);
    return hints.every((id, k) => {
      if (!clauses.has(id)) return false;
      const open = openIn(clauses.get(id), isFalse);
      if (k === hints.length - 1) return open.length === 0;
      return open.length === 1 && !isFalse.has(-open[0]) && isFalse.add(-open[0]);
    });
  };
  let highest = input.length;
  for (const line of linesOf(text)) {
    const [id, ...rest] = line.split(' ').slice(0, -1).map(Number);
    if (line.includes('d')) {
      if (!rest.slice(1).every((doomed) => clauses.delete(doomed))) return false;
      continue;
    }
    const lemma = rest.slice(0, rest.indexOf(0));
    const cases = [[]];
    for (const hint of rest.slice(lemma.length + 1)) hint < 0 ? cases.push([hint]) : cases.at(-1).push(hint);
    const answersFor = ([partner, clause]) => {
      const found = cases.find(([first]) => first === -partner);
      return !clause.includes(-lemma[0]) || (found && refutes(resolvent(lemma, clause), found.slice(1)));
    };
    const holds = cases[0].length > 0 ? refutes(lemma, cases[0]) : lemma.length > 0 && [...clauses].every(answersFor);
    if (!holds || id <= highest) return false;
    if (lemma.length === 0) return true;
    clauses.set(id, lemma);
    highest = id;
  }
  return false;
}
