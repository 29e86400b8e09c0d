import { line as polyline } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import { counted } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import { Canvas } from '../../parts/Canvas.tsx';
import type { Point } from '../../parts/layered.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { useMeasure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { useStore } from '../../state/store.ts';
import { useView } from '../../state/views.ts';
import { askWhy } from '../../state/why.ts';
import { goToLine, NOTHING_STATED, WhyFooter } from './ArgumentView.tsx';
import { type Box, derivationBoxes, resolutionBoxes } from './boxes.ts';
import { layOutProof, TYPE } from './proof-layout.ts';
import { boxWords } from './words.ts';

const throughBends = polyline<Point>(
  ({ x }) => x,
  ({ y }) => y,
);

/** With the camera on the last box. */
function ProofGraph({ label, boxes }: { label: string; boxes: readonly Box[] }): ReactElement {
  const { places, edges, content } = layOutProof(boxes, useMeasure());
  const last = places[places.length - 1];
  return (
    <Canvas
      label={label}
      words={boxWords(boxes)}
      hasItems={boxes.some(({ line }) => line)}
      content={content}
      focus={{ ...last, width: 0, height: 0 }}
    >
      <Arrowheads />
      {edges.map(({ from, to, points }) => (
        <path key={`${from} ${to}`} className="edge" d={throughBends(points) as string} />
      ))}
      {boxes.map(({ id, text, caption, className, constraint, line }, i) => {
        const { x, y, width, height } = places[i];
        return (
          <Placed
            key={id}
            x={x}
            y={y}
            className={`proof-box ${className}`}
            constraint={constraint}
            onPress={line && (() => (line.isCutOff ? askWhy(line.claim) : goToLine(line)))}
          >
            <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={7} />
            <SvgFormula text={text} x={0} y={caption ? -8 : -1} size={TYPE.text} />
            <text className="caption" y={15} textAnchor="middle" fontSize={TYPE.caption}>
              {caption}
            </text>
          </Placed>
        );
      })}
    </Canvas>
  );
}

export function DerivationView(): ReactNode {
  const argument = useView('why');
  const step = useStore(({ frame }) => frame?.step);
  if (!argument) return argument === null && <p className="placeholder">{NOTHING_STATED}</p>;
  const { lines } = argument;
  const boxes = derivationBoxes(argument, step);
  return (
    <>
      <ProofGraph label={`A derivation in ${counted(lines.length, 'line')}`} boxes={boxes} />
      <WhyFooter argument={argument} />
    </>
  );
}

export function ResolutionProofView(): ReactNode {
  const check = useStore(({ examination }) => examination.check);
  const numbersMatch = useStore(({ info, examination }) => info?.form === 'clauses' && !examination.crossCheck);
  if (typeof check !== 'object' || check.state !== 'checked')
    return <p className="placeholder">This needs a checked proof.</p>;
  if (!check.resolution)
    return (
      <p className="placeholder">
        This refutation has too many resolution steps to draw. Its minimal core may have fewer.
      </p>
    );
  const boxes = resolutionBoxes(check.resolution, numbersMatch);
  return <ProofGraph label={`A resolution proof with ${counted(boxes.length, 'clause')}`} boxes={boxes} />;
}
