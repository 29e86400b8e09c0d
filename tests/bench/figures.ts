export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

export const printRow = (label, cells) =>
  console.log(label.padEnd(42) + cells.map((cell) => cell.padStart(14)).join(''));

export const printTarget = (target, met) => console.log(`${met ? 'met' : 'MISSED'}: ${target}`);

export const whole = (number) => number.toFixed(0);
export const worst = (rows, key) => rows.reduce((a, b) => (b[key] > a[key] ? b : a));
