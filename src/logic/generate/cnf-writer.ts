/** Builds DIMACS text. Literals are DIMACS's own here: signed numbers. */
export class CnfWriter {
  private readonly names: string[] = [];
  private readonly clauses: string[] = [];

  /** Returns the new variable's number. */
  variable(name: string): number {
    return this.names.push(name);
  }

  /** Variables named `letter[row,column]`, counting from 1. */
  grid(letter: string, rows: number, columns: number): number[][] {
    return oneTo(rows).map((row) => oneTo(columns).map((column) => this.variable(`${letter}[${row},${column}]`)));
  }

  clause(literals: readonly number[]): void {
    this.clauses.push([...literals, 0].join(' '));
  }

  atMostOne(literals: readonly number[]): void {
    literals.forEach((first, index) => {
      for (const second of literals.slice(index + 1)) this.clause([-first, -second]);
    });
  }

  exactlyOne(literals: readonly number[]): void {
    this.clause(literals);
    this.atMostOne(literals);
  }

  /** Names that only repeat the default label, such as x7, get no comment. */
  text(...comments: string[]): string {
    const naming = this.names.flatMap((name, index) => (name === `x${index + 1}` ? [] : `${index + 1} ${name}`));
    const header = `p cnf ${this.names.length} ${this.clauses.length}`;
    return [...[...comments, ...naming].map((comment) => `c ${comment}`), header, ...this.clauses, ''].join('\n');
  }
}

export const oneTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

export const columnOf = (grid: readonly number[][], column: number): number[] => grid.map((row) => row[column]);
