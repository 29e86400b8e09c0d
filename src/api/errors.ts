/** The input cannot be read. The message starts with the position, and lines and columns count from 1. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly line: number;
  readonly column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

/** A run had more steps than time or room allowed, so those that were given do not reach its end. */
export class UnfinishedError extends Error {
  override readonly name: string = 'UnfinishedError';
}
