import type { Setup } from './setup.ts';

const methodKey = ({ goal, algorithm, settings, choose, seed, detail }: Setup): string =>
  JSON.stringify([goal, algorithm, Object.entries(settings).sort(), choose, seed, detail]);

export const isSameSetup = (a: Setup, b: Setup): boolean => a.input === b.input && methodKey(a) === methodKey(b);
