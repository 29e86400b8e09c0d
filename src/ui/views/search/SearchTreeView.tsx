import type { ReactNode } from 'react';
import { Canvas } from '../../parts/Canvas.tsx';
import { useMeasure } from '../../parts/measure.ts';
import { useStore } from '../../state/store.ts';
import { useView } from '../../state/views.ts';
import { TreePrimer } from './Primers.tsx';
import { LEVEL, layOutTree, type Point, TreeShapes } from './TreeShapes.tsx';
import { searchTreeWords } from './words.ts';

export function SearchTreeView(): ReactNode {
  const view = useView('tree');
  const step = useStore(({ frame }) => frame?.step);
  const measure = useMeasure();
  if (!view) return null;
  const { points, content } = layOutTree(view.root, measure);
  const current = points.find(({ data }) => data.id === view.current) as Point;
  return (
    <>
      <Canvas
        label="The search tree"
        words={searchTreeWords(view)}
        hasItems
        content={content}
        focus={{ x: current.x, y: current.y, width: 0, height: LEVEL }}
        grows
        magnifies={1.4}
      >
        <TreeShapes points={points} current={view.current} step={step} />
      </Canvas>
      <div className="footnote spread graph-footer">
        <span>■ decision · □ second try · ○ forced · +n implied · ✕ conflict</span>
        <span className="graph-note">{view.note}</span>
      </div>
      {step === 0 && <TreePrimer />}
    </>
  );
}
