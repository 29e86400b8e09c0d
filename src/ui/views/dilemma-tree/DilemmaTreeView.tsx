import type { ReactNode } from 'react';
import { plainMath } from '../../../explain/text.ts';
import { Canvas } from '../../parts/Canvas.tsx';
import { Formula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { faultOf } from '../../state/examination.ts';
import { useStore } from '../../state/store.ts';
import { goTo } from '../../state/time.ts';
import { useView } from '../../state/views.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import { layOut } from './layout.ts';
import { TreeShape } from './TreeShape.tsx';
import './dilemma-tree.css';

export function DilemmaTreeView(): ReactNode {
  const tree = useView('dilemmas');
  const step = useStore(({ frame }) => frame?.step ?? 0);
  useStore(({ fontsLoaded }) => fontsLoaded);
  const isFaulty = useStore(faultOf) !== undefined;
  if (!tree) return null;
  const { shapes, content, focus, now } = layOut(tree.items, step, measure);
  const under = tree.assumptions.map(({ text }) => plainMath(text)).join(' and ') || 'no assumption';
  return (
    <>
      <PaneTools>
        <span className="assumptions">
          {tree.k > 1 &&
            tree.assumptions.map((assumption) => (
              <button key={assumption.step} type="button" className="quiet" onClick={() => goTo(assumption.step)}>
                <Formula text={assumption.text} />
              </button>
            ))}
        </span>
      </PaneTools>
      <Canvas label={`${tree.k}-saturation, under ${under}`} content={content} focus={focus} now={now} grows>
        {shapes
          .filter(({ key }) => !(isFaulty && key === 'verdict'))
          .map((shape) => (
            <TreeShape key={shape.key} shape={shape} step={step} />
          ))}
      </Canvas>
    </>
  );
}
