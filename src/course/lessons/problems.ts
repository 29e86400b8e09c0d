import { pigeonhole, vanDerWaerden } from '../../logic/generate/puzzles.ts';

/** Problems that more than one lesson uses. */
export const RIVEST = '(1 2 -3)\n(2 3 -4)\n(3 4 1)\n(4 -1 2)\n(-1 -2 3)\n(-2 -3 4)\n(-3 -4 -1)\n(-4 1 -2)\n';
export const MULTIPLEXER = '(s & p | !s & p) & q <-> p & q';
export const PIGEONS = pigeonhole(3);

/** Without its names, which are too long for a lesson's pictures. */
export const waerden = (numbers: number): string => vanDerWaerden(numbers, 3).replace(/^c \d+ red.*\n/gm, '');
