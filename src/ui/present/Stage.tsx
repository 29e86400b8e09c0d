import { ArrowLeft, ArrowRight, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { IsAsking } from '../parts/asking.ts';
import { stopPresenting } from '../state/presenting.ts';
import { getState, setState, useStore } from '../state/store.ts';
import { setViewOptions } from '../state/views.ts';
import { tabNamed, useSlots } from '../workbench/named-tabs.ts';
import { Pane } from '../workbench/Pane.tsx';
import './present.css';

export type Keys = Readonly<Record<string, (event: KeyboardEvent) => void>>;

interface StageProps {
  readonly onNext: () => void;
  readonly onBack: () => void;
  /** Keys beyond a clicker's. */
  readonly keys?: Keys;
  /** Where we are, in a few words. */
  readonly place: string;
  readonly controls?: ReactNode;
  readonly isBusy?: boolean;
  /** A question is open. */
  readonly isAsking: boolean;
  /** The words under the views. */
  readonly children: ReactNode;
}

const FORWARD = ['PageDown', 'ArrowRight', 'ArrowDown', ' ', 'Enter'];
const BACKWARD = ['PageUp', 'ArrowLeft', 'ArrowUp', 'Backspace'];
/** What a clicker's "blank screen" button sends. */
const BLANKING = ['b', 'B', '.'];

/** One or two views in large type, with words under them, moved on by a clicker. */
export function Stage({
  onNext,
  onBack,
  keys = {},
  place,
  controls,
  isBusy,
  isAsking,
  children,
}: StageProps): ReactElement {
  const slots = useSlots();
  const chosen = useStore((store) => store.tabs);
  const opensOnFormula = useStore(({ frame, info }) => frame?.step === 0 && info?.hasFormula);
  // The words speak of the problem, so it is on stage until the presenter chooses otherwise.
  const { picture = opensOnFormula ? 'formula' : 'picture', beside = 'constraints' } = chosen;
  const [isBlank, setIsBlank] = useState(false);
  const stage = useRef<HTMLElement>(null);
  const first = tabNamed(slots, picture);
  const second = beside ? tabNamed(slots, beside) : undefined;

  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey, target, defaultPrevented } = event;
    if (ctrlKey || metaKey || altKey || defaultPrevented || belongsTo(target, key)) return;
    if (key === 'Escape') stopPresenting();
    else if (isBlank || BLANKING.includes(key)) setIsBlank(!isBlank);
    else if (Object.hasOwn(keys, key)) keys[key](event);
    else if (key === 'f' || key === 'F') toggleFit(stage.current as HTMLElement);
    else if (FORWARD.includes(key)) onNext();
    else if (BACKWARD.includes(key)) onBack();
    // A clicker's "start the show" button sends F5, which would reload the page.
    else if (key !== 'F5') return;
    event.preventDefault();
  });

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    setViewOptions({ maximised: undefined });
    stage.current?.focus();
    const byKeyboard = stage.current?.matches(':focus-visible');
    window.addEventListener('keydown', (event) => onKey(event), { signal });
    document.addEventListener('fullscreenchange', () => document.fullscreenElement || stopPresenting(), { signal });
    return () => {
      listening.abort();
      if (getState().presenting) return;
      if (document.fullscreenElement) document.exitFullscreen();
      // The keyboard goes on from where it was. After a click with the mouse, the keys drive time.
      if (byKeyboard) document.querySelector<HTMLElement>('button[aria-label=Present]')?.focus();
    };
  }, []);

  const menu = (label: string, pane: string, value: string): ReactElement => (
    <select
      aria-label={label}
      value={value}
      onChange={({ target }) => setState({ tabs: { ...getState().tabs, [pane]: target.value } })}
    >
      {pane === 'beside' && <option value="">No second view</option>}
      {slots
        .flatMap(({ tabs }) => tabs)
        .filter(({ id }) => id !== 'steps')
        .map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
    </select>
  );

  return (
    <section
      className={`presentation ${isBlank ? 'blank' : ''} ${isAsking ? 'veiled' : ''}`}
      aria-label="Presentation"
      aria-busy={isBusy}
      ref={stage}
      tabIndex={-1}
      data-holds-focus
    >
      <h1 className="unseen">Dilemma</h1>
      <div className="stage-views">
        <IsAsking value={isAsking}>
          <Pane id="first" tabs={[first]} />
          {second && second.id !== first.id && <Pane id="second" tabs={[second]} />}
        </IsAsking>
      </div>
      {children}
      <div className="stage-bar">
        <button type="button" className="button" aria-label="Back" title="Back (←)" onClick={onBack}>
          <ArrowLeft />
        </button>
        <button type="button" className="button" aria-label="Next" title="Next (→)" onClick={onNext}>
          <ArrowRight />
        </button>
        <span className="stage-place">{place}</span>
        {menu('First view', 'picture', first.id)}
        {menu('Second view', 'beside', second?.id ?? '')}
        {controls}
        <button
          type="button"
          className="button"
          aria-label="Stop presenting"
          title="Stop presenting (Esc)"
          onClick={stopPresenting}
        >
          <X />
        </button>
      </div>
    </section>
  );
}

/** Each picture keeps its own camera, so this presses their buttons. */
function toggleFit(stage: HTMLElement): void {
  const named = (name: string): HTMLElement[] =>
    Array.from(stage.querySelectorAll<HTMLElement>('button[aria-pressed]')).filter(
      ({ textContent }) => textContent === name,
    );
  const fits = named('Fit').every(({ ariaPressed }) => ariaPressed === 'true');
  for (const button of named(fits ? 'Follow' : 'Fit')) button.click();
}

/** A control keeps the keys that work it. A clicker's own always reach the show. */
function belongsTo(target: EventTarget | null, key: string): boolean {
  if (!(target instanceof Element) || key.startsWith('Page')) return false;
  if (target.closest('[role=dialog], input')) return true;
  if (target.closest('.stage-words') && target.scrollHeight > target.clientHeight + 8)
    return ['ArrowUp', 'ArrowDown'].includes(key);
  if (target.closest('select')) return [' ', 'Enter', 'ArrowUp', 'ArrowDown'].includes(key);
  return [' ', 'Enter'].includes(key) && target.closest('button, a, [role=button]') !== null;
}
