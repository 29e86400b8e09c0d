export type Cell = string | number | boolean | null | undefined;

/** A spreadsheet runs a cell that begins so, even after white space. */
const READ_AS_FORMULA = /^(\s*[=+\-@]|[\t\r])/;

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = READ_AS_FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One record as in RFC 4180, without its line end. Strings stay text in a spreadsheet, so give numbers as numbers. */
export const csvRow = (cells: readonly Cell[]): string => cells.map(field).join(',');

export const csvText = (rows: Iterable<readonly Cell[]>): string =>
  Array.from(rows, (row) => `${csvRow(row)}\r\n`).join('');

/** Excel takes a file for UTF-8 only if it begins with this. */
export const BYTE_ORDER_MARK = '\uFEFF';
