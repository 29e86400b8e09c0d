import { Tooltip } from 'radix-ui';
import { createElement, type ReactElement, useState } from 'react';
import type { Claim } from '../../../course/lessons/claims.ts';
import { entryFor, GLOSSARY } from '../../../course/lessons/glossary.ts';
import type { Text } from '../../../course/lessons/lesson.ts';
import { inOrder, LONGEST_UNBROKEN } from '../../parts/MathText.tsx';
import { select } from '../../state/selection.ts';
import { ask } from '../../state/solver.ts';

export function Words({ text }: { text: Text }): ReactElement {
  return inOrder(
    text.map((piece) => {
      if (typeof piece === 'string') return piece;
      return 'term' in piece ? createElement(Term, piece) : createElement(Value, { claim: piece });
    }),
  );
}

export const Paragraphs = ({ texts }: { texts: readonly Text[] }): ReactElement =>
  inOrder(texts.map((text) => createElement('p', null, createElement(Words, { text }))));

/** Its definition shows on hover, on focus, and on a tap. */
function Term({ term }: { term: string }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const entry = entryFor(term) ?? term;
  return (
    <Tooltip.Root open={isOpen} onOpenChange={setIsOpen}>
      <Tooltip.Trigger
        className="glossed"
        onClick={(event) => {
          event.preventDefault();
          event.stopPropagation();
          setIsOpen(true);
        }}
      >
        {term}
      </Tooltip.Trigger>
      <Tooltip.Portal container={document.querySelector('main')}>
        <Tooltip.Content className="flyout gloss" sideOffset={4} collisionPadding={8}>
          <strong>{entry}.</strong> {GLOSSARY[entry]}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

async function light(name: string, element: Element): Promise<void> {
  const found = await ask((api) => api.breakpointNamed(name));
  if (found && 'variable' in found.on && element.matches(':hover')) select(found.on);
}

export function Value({ claim: { shown, isLogic, reading } }: { claim: Claim }): ReactElement {
  if (!isLogic) return <>{shown}</>;
  const pieces = shown.split(/\b([A-Za-z]\d*)\b/).map((piece, i) => {
    if (i % 2 === 0 || reading === 'schema') return piece;
    const onPointerEnter = ({ currentTarget }: { currentTarget: Element }) => light(piece, currentTarget);
    return createElement(
      'span',
      { className: 'term', onPointerEnter },
      piece[0],
      createElement('sub', null, piece.slice(1)),
    );
  });
  return <span className={shown.length <= LONGEST_UNBROKEN ? 'math unbroken' : 'math'}>{inOrder(pieces)}</span>;
}
