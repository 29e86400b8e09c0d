import { Random } from '../random.ts';
import { CnfWriter } from './cnf-writer.ts';
import { sample } from './sample.ts';

/** A random Latin square, row by row. By Hall's theorem the next row always exists, as a matching. */
function fullSquare(order: number, random: Random): number[][] {
  const rows: number[][] = [];
  while (rows.length < order) {
    const wishes = Array.from({ length: order }, (_, column) =>
      sample(random, order, order).filter((symbol) => rows.every((row) => row[column] !== symbol)),
    );
    const columnOf = new Map<number, number>();
    const place = (column: number, tried: Set<number>): boolean =>
      wishes[column].some((symbol) => {
        if (tried.has(symbol)) return false;
        const holder = columnOf.get(symbol);
        if (!(tried.add(symbol) && (holder === undefined || place(holder, tried)))) return false;
        columnOf.set(symbol, column);
        return true;
      });
    for (const column of sample(random, order, order)) place(column, new Set());
    const row: number[] = [];
    for (const [symbol, column] of columnOf) row[column] = symbol;
    rows.push(row);
  }
  return rows;
}

/** A quasigroup with holes. An empty cell has a variable for each symbol that its row and its column both lack. */
export function latinSquare(order: number, percentEmpty: number, seed: number): string {
  const random = new Random(seed);
  const square = fullSquare(order, random);
  const holes = sample(random, Math.round((order * order * percentEmpty) / 100), order * order)
    .sort((a, b) => a - b)
    .map((cell) => [Math.floor(cell / order), cell % order]);
  for (const [row, column] of holes) square[row][column] = -1;

  const cnf = new CnfWriter();
  const groups = new Map<string, number[]>();
  for (const [row, column] of holes) {
    for (let symbol = 0; symbol < order; symbol++) {
      if (square[row].includes(symbol) || square.some((cells) => cells[column] === symbol)) continue;
      const variable = cnf.variable(`s[${row + 1},${column + 1},${symbol + 1}]`);
      for (const key of [`cell ${row} ${column}`, `row ${row} ${symbol}`, `column ${column} ${symbol}`])
        groups.set(key, [...(groups.get(key) ?? []), variable]);
    }
  }
  for (const group of groups.values()) cnf.exactlyOne(group);
  return cnf.text(
    `Complete this square, so that each row and column holds 1 to ${order} once (seed ${seed}).`,
    's[i,j,k] means that row i, column j holds k.',
    ...square.map((cells) => `| ${cells.map((symbol) => String(symbol + 1 || '.').padStart(2)).join(' ')} |`),
  );
}
