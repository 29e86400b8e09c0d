import { Popover } from 'radix-ui';
import { type KeyboardEvent, type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { formatCount, type MathText, type Term } from '../../explain/text.ts';
import { FALSE, positive, TRUE } from '../../logic/literal.ts';
import type { Breakpoint } from '../../run/breakpoints.ts';
import type { NextChoice } from '../../run/next-choice.ts';
import { useFocusReturn } from '../parts/focus.ts';
import { Formula } from '../parts/MathText.tsx';
import { isSame, toggleBreakpoint } from '../state/breakpoints.ts';
import { ask } from '../state/solver.ts';
import { cursorOf, getState, type Inspected, setState, useStore } from '../state/store.ts';
import { goTo } from '../state/time.ts';
import { askWhy } from '../state/why.ts';
import { choose } from '../state/work.ts';
import { searchesLocally } from '../views/work-done.ts';

/** The menu of what can be done with a literal, a clause or a triplet that was clicked. */
export default function InspectorMenu({ inspected }: { inspected: Inspected }): ReactElement {
  const returnFocus = useFocusReturn();
  return (
    <Popover.Root open onOpenChange={() => setState({ inspected: undefined })}>
      <Popover.Anchor virtualRef={{ current: { getBoundingClientRect: () => inspected.anchor } }} />
      <Popover.Portal>
        <Popover.Content
          className="flyout inspector"
          aria-label="Actions"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={returnFocus}
          onKeyDown={walkMenu}
        >
          <Actions {...inspected} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function walkMenu({ key, target, currentTarget }: KeyboardEvent<HTMLElement>): void {
  if (key !== 'ArrowDown' && key !== 'ArrowUp') return;
  const actions = Array.from(currentTarget.querySelectorAll('button'));
  const at = actions.indexOf(target as HTMLButtonElement);
  actions.at((at + (key === 'ArrowDown' ? 1 : -1)) % actions.length)?.focus();
}

function Action({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactElement {
  return (
    <Popover.Close className="choice" onClick={onClick}>
      {children}
    </Popover.Close>
  );
}

function BreakAction({ on, name }: { on: Breakpoint; name: MathText }): ReactElement {
  const isSet = useStore(({ breakpoints }) => breakpoints.some((other) => isSame(other.on, on)));
  return (
    <Action onClick={() => toggleBreakpoint({ on, name })}>
      {isSet ? 'Remove the breakpoint on' : 'Break on'} <Formula text={name} />
    </Action>
  );
}

function knownValue(term?: Term): Inspected['known'] {
  if (term?.value === undefined) return undefined;
  const isTrue = term.value !== term.negated;
  const question = { step: cursorOf(getState()), fact: [positive(term.variable), isTrue ? TRUE : FALSE] } as const;
  return { question, text: [bare(term), ` ≡ ${Number(isTrue)}`] };
}

const bare = ({ variable, base, index }: Term): Term => ({ variable, base, index, negated: false });

function Actions({ term, constraint, step, learnedAt, known = knownValue(term) }: Inspected): ReactElement {
  const decides = useStore(({ info }) => info?.family === 'search');
  const isGuessed = useStore(searchesLocally);
  const [next, setNext] = useState<NextChoice | null>();
  useEffect(() => {
    if (term && getState().inSync) ask((api) => api.nextChoice(cursorOf(getState()), term.variable)).then(setNext);
  }, [term]);
  const clickedFirst = next?.offered.toSorted(
    (a, b) => Number(b.term.negated === term?.negated) - Number(a.term.negated === term?.negated),
  );
  return (
    <>
      {next &&
        clickedFirst?.map((offer) => (
          <Action key={offer.key} onClick={() => choose(next.number, offer.key, next.step)}>
            {decides ? 'Decide' : 'Split on'} <Formula text={[offer.term]} /> next
          </Action>
        ))}
      {known && !isGuessed && (
        <Action onClick={() => askWhy(known.question)}>
          Why <Formula text={known.text} />?
        </Action>
      )}
      {learnedAt !== undefined && <Action onClick={() => askWhy({ step: learnedAt })}>Why {constraint?.label}?</Action>}
      {step !== undefined && (
        <Action onClick={() => goTo(step)}>
          Go to step {formatCount(step)}
          {constraint && `, where ${constraint.label} was used`}
        </Action>
      )}
      {term && <BreakAction on={{ variable: term.variable }} name={[bare(term)]} />}
      {constraint && <BreakAction on={{ constraint: constraint.constraint }} name={[constraint.label]} />}
    </>
  );
}
