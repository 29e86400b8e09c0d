import { CnfWriter, columnOf, oneTo } from './cnf-writer.ts';

export function pigeonhole(holes: number): string {
  const cnf = new CnfWriter();
  const sits = cnf.grid('p', holes + 1, holes);
  for (const pigeon of sits) cnf.clause(pigeon);
  for (let hole = 0; hole < holes; hole++) cnf.atMostOne(columnOf(sits, hole));
  return cnf.text(
    `Can ${holes + 1} pigeons sit in ${holes} ${holes === 1 ? 'hole' : 'holes'}, no two in the same one?`,
    'p[i,j] means that pigeon i sits in hole j.',
  );
}

export function vanDerWaerden(length: number, terms: number): string {
  const cnf = new CnfWriter();
  const red = oneTo(length).map((number) => cnf.variable(`red${number}`));
  for (let step = 1; (terms - 1) * step < length; step++) {
    for (let first = 0; first + (terms - 1) * step < length; first++) {
      const progression = Array.from({ length: terms }, (_, term) => red[first + term * step]);
      cnf.clause(progression);
      cnf.clause(progression.map((literal) => -literal));
    }
  }
  return cnf.text(
    `waerden(${terms},${terms};${length}): colour the numbers 1 to ${length} red or blue,`,
    `so that no ${terms} equally spaced numbers have the same colour.`,
  );
}

/** An exact cover: each number takes one placement, and each slot is filled by one. */
export function langford(pairs: number): string {
  const cnf = new CnfWriter();
  const fillers = oneTo(2 * pairs).map((): number[] => []);
  for (const number of oneTo(pairs)) {
    const placements = oneTo(2 * pairs - number - 1).map((slot) => {
      const placement = cnf.variable(`d[${number},${slot}]`);
      fillers[slot - 1].push(placement);
      fillers[slot + number].push(placement);
      return placement;
    });
    cnf.exactlyOne(placements);
  }
  for (const slot of fillers) cnf.exactlyOne(slot);
  return cnf.text(
    `Langford pairs: put 1 to ${pairs} in a row, twice each, with k slots between the two k's.`,
    'd[k,i] means that the first k is in slot i.',
  );
}

export function queens(size: number): string {
  const cnf = new CnfWriter();
  const board = cnf.grid('q', size, size);
  for (const row of board) cnf.exactlyOne(row);
  for (let column = 0; column < size; column++) cnf.atMostOne(columnOf(board, column));
  for (let offset = 1 - size; offset < size; offset++) {
    cnf.atMostOne(board.flatMap((squares, row) => squares[offset + row] ?? []));
    cnf.atMostOne(board.flatMap((squares, row) => squares[offset + size - 1 - row] ?? []));
  }
  return cnf.text(
    `Put a queen in each row of a ${size} by ${size} board, so that no two attack each other.`,
    'q[i,j] means that a queen stands in row i, column j.',
  );
}
