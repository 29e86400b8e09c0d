import { Random } from '../random.ts';
import { sample } from './sample.ts';

export function parityChains(length: number, seed: number): string {
  const shuffled = sample(new Random(seed), length, length);
  const inOrder = shuffled.toSorted((a, b) => a - b);
  // Two identical chains would leave nothing to prove.
  if (shuffled.every((index, place) => index === place)) shuffled.reverse();
  const chain = (order: number[]): string => order.map((index) => `x${index + 1}`).join(' xor ');
  return [
    `# The parity of ${length} bits does not depend on their order (seed ${seed}).`,
    chain(inOrder),
    `  <-> ${chain(shuffled)}`,
    '',
  ].join('\n');
}

export function adderEquivalence(bits: number): string {
  const carries: string[] = [];
  const sameOutputs: string[] = [];
  for (let i = 0; i < bits; i++) {
    const [a, b, c] = [`a${i}`, `b${i}`, `c${i}`];
    const d = i === 0 ? c : `d${i}`;
    carries.push(`(c${i + 1} <-> ${a} & ${b} | ${a} & ${c} | ${b} & ${c})`);
    carries.push(`(d${i + 1} <-> ${a} & ${b} | (${a} xor ${b}) & ${d})`);
    sameOutputs.push(`(${a} xor (${b} xor ${c}) <-> (${a} xor ${b}) xor ${d})`);
  }
  sameOutputs.push(`(c${bits} <-> d${bits})`);
  return [
    `# Two ${bits}-bit adders give the same sum of a, b and the carry c0.`,
    '# One takes its carries c by majority; the other makes its carries d from half adders.',
    `   ${carries.join('\n & ')}`,
    `-> ${sameOutputs.join('\n & ')}`,
    '',
  ].join('\n');
}
