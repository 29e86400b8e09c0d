import type { ReactElement, ReactNode } from 'react';
import { counted } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import { Canvas } from '../../parts/Canvas.tsx';
import { borderPoint, curveThrough, layered, type Point } from '../../parts/layered.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { useMeasure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { useStore } from '../../state/store.ts';
import { useView } from '../../state/views.ts';
import { askWhy } from '../../state/why.ts';
import { goToLine, NOTHING_STATED, WhyFooter } from './ArgumentView.tsx';
import { type Box, derivationBoxes, resolutionBoxes } from './boxes.ts';
import { boxWords } from './words.ts';

const [TYPE, CAPTION] = [16, 12];

/** Premises above their conclusions, with the camera on the last box. */
function ProofGraph({ label, boxes }: { label: string; boxes: readonly Box[] }): ReactElement {
  const measure = useMeasure();
  const sizes = boxes.map(({ id, text, caption = '' }) => ({
    id,
    width: Math.max(measure.math(text, TYPE), measure.label(caption, CAPTION)) + 16,
    height: caption ? 39 : 25,
  }));
  const links = boxes.flatMap(({ id, parents }) => parents.map((from) => ({ from, to: id })));
  const { nodes, edges, content } = layered({
    direction: 'TB',
    leftOf: [boxes[0].id, boxes[Math.max(boxes.length - 2, 0)].id],
    gaps: { layers: boxes.length > 16 ? 18 : 36, nodes: 18 },
    nodes: sizes,
    edges: links,
  });
  const border = (id: string, towards: Point): Point => {
    const { width, height } = sizes.find((each) => each.id === id) as (typeof sizes)[number];
    return borderPoint(nodes.get(id) as Point, width + 3, height + 3, towards, 8);
  };
  const last = nodes.get(boxes[boxes.length - 1].id) as Point;
  return (
    <Canvas
      label={label}
      words={boxWords(boxes)}
      hasItems={boxes.some(({ line }) => line)}
      content={content}
      focus={{ ...last, width: 0, height: 0 }}
    >
      <Arrowheads />
      {links.map(({ from, to }, i) => {
        const { bends } = edges[i];
        return (
          <path
            key={`${from} ${to}`}
            className="edge"
            d={curveThrough([border(from, bends[0]), ...bends, border(to, bends[bends.length - 1])])}
          />
        );
      })}
      {boxes.map(({ id, text, caption, className, constraint, line }, i) => {
        const { width, height } = sizes[i];
        return (
          <Placed
            key={id}
            {...(nodes.get(id) as Point)}
            className={`proof-box ${className}`}
            constraint={constraint}
            onPress={line && (() => (line.isCutOff ? askWhy(line.claim) : goToLine(line)))}
          >
            <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={7} />
            <SvgFormula text={text} x={0} y={caption ? -8 : -1} size={TYPE} />
            <text className="caption" y={15} textAnchor="middle" fontSize={CAPTION}>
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
