import type { ReactElement } from 'react';
import type { Branch, TreeItem } from '../../../explain/saturation/dilemma-tree-model.ts';
import { useMeasure } from '../../parts/measure.ts';
import { Primer, Sketch } from '../../parts/Primer.tsx';
import { layOut } from './layout.ts';
import { TreeShape } from './TreeShape.tsx';

const POINTS = [
  ['Split.', 'When no simple rule applies, assume each value of a variable.'],
  ['Follow both.', 'In each branch, the rules derive what they can.'],
  ['Merge.', 'What both branches found holds either way, and is kept.'],
] as const;

const branch = (value: number, facts: readonly string[]): Branch => ({
  step: 0,
  assumption: [`x ≡ ${value}`],
  idle: false,
  fails: false,
  items: [
    {
      kind: 'facts',
      key: '',
      hidden: 0,
      fold: { key: '', opened: 0 },
      rows: facts.map((fact, i) => ({
        step: 2 * value + i,
        fact: [fact],
        why: '',
        fails: false,
        supportsMerge: fact === 'y ≡ z',
      })),
    },
  ],
});

const EXAMPLE: TreeItem = {
  kind: 'dilemma',
  key: '',
  step: 0,
  split: ['x'],
  branches: [branch(0, ['w ≡ 1', 'y ≡ z']), branch(1, ['w ≡ 0', 'y ≡ z'])],
  merge: { step: 0, failed: 0, facts: [['y ≡ z']], hidden: 0, fails: false },
};

export function DilemmaPrimer(): ReactElement {
  const { shapes, content } = layOut([EXAMPLE], -1, useMeasure());
  return (
    <Primer title="How a dilemma works" points={POINTS}>
      <Sketch content={content}>
        {shapes.map((shape) => (
          <TreeShape key={shape.key} shape={shape} now={false} />
        ))}
      </Sketch>
    </Primer>
  );
}
