import type { ReactElement } from 'react';
import { Canvas } from '../../parts/Canvas.tsx';
import { SvgFormula } from '../../parts/MathText.tsx';
import { Placed } from '../../parts/Placed.tsx';
import { RADIUS, type TreeLayout, TYPE } from './layout.ts';
import { formulaWords } from './words.ts';
import './formula-tree.css';

const CAPTION_Y = RADIUS + 10;

export function TreePicture({ label, nodes, content, focus }: TreeLayout & { label: string }): ReactElement {
  return (
    <Canvas label={label} words={formulaWords([nodes[0].node])} content={content} focus={focus}>
      {nodes.map(
        ({ node, x, y, parent }) =>
          parent && (
            <path
              key={node.id}
              className="wire plain"
              d={`M${parent.x} ${parent.y + (parent.isBare ? RADIUS : CAPTION_Y + 10)}L${x} ${y - RADIUS}`}
            />
          ),
      )}
      {nodes.map(({ node, x, y, width, caption }) => {
        const named = node.name ?? node.label;
        const className = `formula-node is-${node.value} ${node.now ? 'now' : ''}`;
        return (
          <Placed
            key={node.id}
            x={x}
            y={y}
            className={className}
            variable={typeof named === 'string' ? undefined : named.variable}
          >
            <rect x={-width / 2} y={-RADIUS} width={width} height={2 * RADIUS} rx={node.isLeaf ? 6 : RADIUS} />
            <SvgFormula text={[node.label]} x={0} y={0} size={TYPE.label} />
            <SvgFormula text={caption} x={0} y={CAPTION_Y} size={TYPE.caption} />
            {node.folded && <SvgFormula text={['⋮']} x={0} y={CAPTION_Y + 18} size={TYPE.caption} />}
          </Placed>
        );
      })}
    </Canvas>
  );
}
