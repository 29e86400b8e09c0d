import { keepProgress } from '../../state/kept-progress.ts';

export const { useProgress, synchronise } = keepProgress('dilemma.lessons');
