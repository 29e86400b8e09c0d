import { createElement, type ReactElement } from 'react';
import type { Fold } from '../../../explain/saturation/dilemma-tree-model.ts';
import { plainMath, type Term } from '../../../explain/text.ts';
import { inOrder, SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { byValue } from '../../parts/reuse.ts';
import { setFold } from '../../state/views.ts';
import { HEAD, lineText, MERGE_LINE, ROW, type Shape, TOGGLE, TYPE } from './layout.ts';

type Props<Kind extends Shape['kind']> = { shape: Shape & { kind: Kind }; now: boolean };

const classes = (names: Record<string, boolean | undefined>): string =>
  Object.keys(names)
    .filter((name) => names[name])
    .join(' ');

export const TreeShape = byValue(AnyShape);

function AnyShape({ shape, now }: Props<Shape['kind']>): ReactElement {
  const { x, y, width, height } = shape.rect;
  switch (shape.kind) {
    case 'wire':
      return (
        <path
          className={`wire ${shape.tone}`}
          d={`M${x} ${y}c0 ${height / 2} ${width} ${height / 2} ${width} ${height}`}
        />
      );
    case 'card':
      return (
        <Placed x={x} y={y} className="card">
          <rect width={width} height={height} rx={9} />
        </Placed>
      );
    case 'pill':
      return (
        <Placed x={x} y={y} step={shape.step} className={`pill ${shape.tone} ${classes({ now })}`}>
          <rect width={width} height={height} rx={height / 2} />
          <text x={width / 2} y={height / 2} dy="0.35em" textAnchor="middle">
            {shape.text}
          </text>
        </Placed>
      );
    case 'branch':
      return <BranchBox shape={shape} now={now} />;
    case 'row':
      return <Row shape={shape} now={now} />;
    case 'line':
      return <Line shape={shape} now={now} />;
    case 'split':
      return <Split shape={shape} now={now} />;
    case 'merge':
      return <MergeBox shape={shape} now={now} />;
  }
}

function BranchBox({ shape, now }: Props<'branch'>): ReactElement {
  const { x, y, width, height } = shape.rect;
  const pending = shape.step === undefined;
  const className = `branch ${shape.tone} ${classes({ pending, now })}`;
  const head = `M0 ${HEAD}V9a9 9 0 0 1 9-9H${width - 9}a9 9 0 0 1 9 9V${HEAD}Z`;
  return (
    <Placed x={x} y={y} className={className}>
      <rect width={width} height={height} rx={9} />
      {shape.idle && (
        <text className="note" x={width / 2} y={HEAD + 5 + ROW / 2} dy="0.35em" textAnchor="middle">
          no simple rule applies
        </text>
      )}
      <Placed x={0} y={0} step={shape.step}>
        {!pending && <path d={head} />}
        <SvgFormula text={[pending ? 'then ' : 'assume ', ...shape.text]} x={width / 2} y={HEAD / 2} size={TYPE.math} />
      </Placed>
    </Placed>
  );
}

function Row({ shape: { rect, row }, now }: Props<'row'>): ReactElement {
  const className = classes({ row: true, now, supports: row.supportsMerge, fails: row.fails });
  return (
    <Placed x={rect.x} y={rect.y} step={row.step} constraint={row.constraint} className={className}>
      <rect y={1} width={rect.width} height={ROW - 2} rx={6} />
      <SvgFormula text={row.fact} x={8} y={ROW / 2} size={TYPE.math} anchor="start" />
      <text className="note" x={rect.width - 8} y={ROW / 2} dy="0.35em" textAnchor="end">
        {row.why}
      </text>
    </Placed>
  );
}

function Toggle({ x, y, fold, opens }: { x: number; y: number; fold: Fold; opens: boolean }): ReactElement {
  const press = (): void => setFold(fold.key, opens ? fold.opened + 1 : 0);
  return (
    <Placed x={x} y={y} className="toggle" label={opens ? 'Unfold' : 'Fold'} onPress={press}>
      <rect x={-8} y={-8} width={16} height={16} rx={4} />
      <path d={opens ? 'M-4 0h8M0-4v8' : 'M-4 0h8'} />
    </Placed>
  );
}

function Line({ shape: { rect, line } }: Props<'line'>): ReactElement {
  const toggles = [...(line.fold.opened > 0 ? [false] : []), ...(line.hasMore === false ? [] : [true])];
  const text = lineText(line);
  const left = toggles.length * TOGGLE + 4;
  return (
    <>
      <Placed
        x={rect.x}
        y={rect.y}
        step={line.step}
        className={classes({ row: true, folded: true, fails: line.fails })}
      >
        <rect y={1} width={rect.width} height={ROW - 2} rx={6} />
        <SvgFormula text={text} x={left} y={ROW / 2} size={TYPE.math} anchor="start" />
        <text className="note" x={left + measure.math(text, TYPE.math)} y={ROW / 2} dy="0.35em">
          {line.note}
        </text>
      </Placed>
      {toggles.map((opens, i) => (
        <Toggle key={String(opens)} x={rect.x + 12 + i * TOGGLE} y={rect.y + ROW / 2} fold={line.fold} opens={opens} />
      ))}
    </>
  );
}

function Split({ shape: { rect, text, step, fold } }: Props<'split'>): ReactElement {
  const term = text[0] as Term;
  const { x, y, width, height } = rect;
  const half = height / 2;
  // A long name stretches the diamond into a hexagon.
  const slope = width > 1.6 * height ? half : width / 2;
  return (
    <>
      <Placed x={x} y={y} step={step} variable={term.variable} label={`Split on ${plainMath(text)}`} className="split">
        <path d={`M0 ${half}L${slope} 0H${width - slope}L${width} ${half}L${width - slope} ${height}H${slope}Z`} />
        <SvgFormula text={text} x={width / 2} y={half - 1} size={TYPE.math} />
      </Placed>
      {fold && <Toggle x={x - 14} y={y + 10} fold={fold} opens={false} />}
    </>
  );
}

function MergeBox({ shape: { rect, merge, lines, note }, now }: Props<'merge'>): ReactElement {
  const { x, y, width, height } = rect;
  const className = classes({
    merge: true,
    now,
    fails: merge.fails,
    empty: !merge.fails && merge.facts.length === 0,
  });
  return (
    <Placed x={x} y={y} step={merge.step} className={className}>
      <rect width={width} height={height} rx={11} />
      {inOrder(
        lines.map((text, i) =>
          createElement(SvgFormula, { text, x: width / 2, y: 7 + (i + 0.5) * MERGE_LINE, size: TYPE.merge }),
        ),
      )}
      <text className="note" x={width + 10} y={height / 2} dy="0.35em">
        {note}
      </text>
    </Placed>
  );
}
