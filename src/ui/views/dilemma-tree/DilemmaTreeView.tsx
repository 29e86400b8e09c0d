import type { ReactNode } from 'react';
import { plainMath } from '../../../explain/text.ts';
import { Canvas } from '../../parts/Canvas.tsx';
import { Formula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { faultOf } from '../../state/examination.ts';
import { prepared } from '../../state/frames.ts';
import { useStore } from '../../state/store.ts';
import { goTo } from '../../state/time.ts';
import { useView } from '../../state/views.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import { DilemmaPrimer } from './DilemmaPrimer.tsx';
import { layOut, stepOf } from './layout.ts';
import { TreeShape } from './TreeShape.tsx';
import { dilemmaWords } from './words.ts';
import './dilemma-tree.css';

const layoutOf = prepared('dilemmas', ({ items }, { step }) => layOut(items, step, measure));

export function DilemmaTreeView(): ReactNode {
  const tree = useView('dilemmas');
  const frame = useStore((store) => store.frame);
  const layout = layoutOf(frame);
  const isFaulty = useStore(faultOf) !== undefined;
  if (!tree || !layout) return null;
  const { shapes, content, focus, now } = layout;
  const isSound = ({ key }: { key: string }): boolean => !(isFaulty && key === 'verdict');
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
      <Canvas
        hasItems
        words={dilemmaWords(tree.items.filter(isSound), frame?.step ?? 0)}
        label={`Saturation, under ${under}`}
        content={content}
        focus={focus}
        now={now}
        grows
      >
        {shapes.filter(isSound).map((shape) => (
          <TreeShape key={shape.key} shape={shape} now={stepOf(shape) === frame?.step} />
        ))}
      </Canvas>
      {frame?.step === 0 && <DilemmaPrimer />}
    </>
  );
}
