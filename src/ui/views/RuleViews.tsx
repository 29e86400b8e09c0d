import { createElement, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { Inference } from '../../explain/saturation/rule-card.ts';
import { joined, type MathText, plainMath } from '../../explain/text.ts';
import { reveal } from '../parts/after-paint.ts';
import { Formula, inOrder } from '../parts/MathText.tsx';
import { Scroller } from '../parts/Scroller.tsx';
import { useView } from '../state/views.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import './rules.css';

const formula = (text: MathText, className = ''): ReactElement => createElement(Formula, { text, className });

function InferenceFigure({ premises, conclusions, className }: Inference & { className: string }): ReactElement {
  const columns = premises.map((lines) => createElement('div', null, ...lines.map((line) => formula(line))));
  return (
    <div className={`inference ${className}`}>
      <div className="premises">{inOrder(columns)}</div>
      <div className="conclusions">
        {inOrder(conclusions.map(({ text, now }) => formula(text, now ? 'stressed' : '')))}
      </div>
    </div>
  );
}

const MOST_CHARACTERS_ACROSS = 23;

function isCrowded({ premises, conclusions }: Inference): boolean {
  const longest = (lines: readonly MathText[]): number => Math.max(...lines.map((line) => plainMath(line).length));
  const across = premises.reduce((sum, lines) => sum + longest(lines), 0);
  return Math.max(across, longest(conclusions.map(({ text }) => text))) > MOST_CHARACTERS_ACROSS;
}

export function RuleCardView(): ReactNode {
  const card = useView('rule');
  if (!card) return <p className="placeholder">No rule fires at this step.</p>;
  return (
    <Scroller className={isCrowded(card.actual) ? 'rule-card crowded' : 'rule-card'}>
      <PaneTools>{card.name}</PaneTools>
      <InferenceFigure {...card.general} className="general" />
      <InferenceFigure {...card.actual} className="actual" />
    </Scroller>
  );
}

export function RuleListView(): ReactNode {
  const { rules = [], current } = useView('rules') ?? {};
  const body = useRef<HTMLTableSectionElement>(null);
  const index = rules.findIndex(({ name }) => name === current);
  useEffect(() => reveal(() => body.current?.children[index]), [index]);
  return (
    <Scroller>
      <table className="rule-list">
        <thead>
          <tr>
            {['Rule', 'Given', 'If', 'Then'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody ref={body}>
          {rules.map(({ name, triplet, premise, conclusions }) => (
            <tr key={name} aria-current={name === current ? 'step' : undefined}>
              <th>{name}</th>
              {inOrder(
                [triplet, premise, joined(conclusions, ', ')].map((text) => createElement('td', null, formula(text))),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
