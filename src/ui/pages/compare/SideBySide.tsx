import { type ReactElement, useCallback, useEffect, useRef, useState } from 'react';
import { answerWord } from '../../../explain/question.ts';
import { counted, formatCount, plainProse } from '../../../explain/text.ts';
import type { Parting } from '../../../run/compare/parting.ts';
import { useRoute } from '../../state/route.ts';
import { lastStepOf, type Store } from '../../state/store.ts';
import { SIDE_NAME, SIDE_READY, type Side } from '../../workbench/side.ts';
import type { ModeProps } from './modes.ts';
import { changeView } from './request.ts';
import { SeriesMark } from './SeriesMark.tsx';
import { ShareButton } from './ShareButton.tsx';
import { SideTransport } from './SideTransport.tsx';
import { type Sides, useLockstep, useParting, useSide } from './sides.ts';
import './side-by-side.css';

/** Browsers refuse a frame whose address is its parent's but for the fragment, hence the query. */
const PLAYER = './?side#v=1&embed=1&input=a';
const ADDRESS_PAUSE_MS = 250;

export default function SideBySide({ request, isFormOpen, onToggleForm }: ModeProps): ReactElement {
  const { plan } = request;
  const [sides, setSides] = useState<Sides>([undefined, undefined]);
  const linkedStep = useRoute(({ params }) => (/^\d{1,15}$/.test(params.step) ? Number(params.step) : 0));
  const [step, setStep] = useState(linkedStep);
  useEffect(() => setStep(linkedStep), [linkedStep, plan]);
  useLockstep(sides, plan, step, setStep);
  const parting = useParting(sides);
  const lastStep = Math.max(useSide(sides[0], lastStepOf) ?? 0, useSide(sides[1], lastStepOf) ?? 0);
  useEffect(() => {
    if (step === linkedStep) return;
    const timer = setTimeout(() => changeView({ step: String(step) }), ADDRESS_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [step, linkedStep]);
  const onReady = useCallback((index: number, side: Side) => setSides((before) => before.with(index, side)), []);
  return (
    <section className="side-by-side" aria-label="Side by side">
      <div className="side-head">
        <button type="button" className="button" aria-expanded={isFormOpen} onClick={onToggleForm}>
          Set-up
        </button>
        <strong>{plan.subjects[0].name}</strong>
        <PartingNote parting={parting} onGo={setStep} />
        <ShareButton request={request} />
      </div>
      {['Left', 'Right'].map((place, index) => (
        <SideFrame
          key={place}
          place={place}
          index={index}
          label={plan.labels[index]}
          side={sides[index]}
          onReady={onReady}
        />
      ))}
      <SideTransport
        sides={sides}
        step={Math.min(step, lastStep)}
        lastStep={lastStep}
        partsAt={typeof parting === 'object' && 'step' in parting ? parting.step : undefined}
        onStep={setStep}
      />
    </section>
  );
}

function PartingNote({ parting, onGo }: { parting?: Parting | string; onGo: (step: number) => void }): ReactElement {
  if (typeof parting !== 'object')
    return <output aria-label="Parting">{parting && `The runs could not be compared: ${parting}`}</output>;
  if ('agreed' in parting) {
    const steps = counted(parting.agreed, 'step');
    return (
      <output aria-label="Parting">They agree on {parting.toTheEnd ? `all ${steps}` : `the first ${steps}`}.</output>
    );
  }
  const [left, right] = parting.narrations.map(({ title, prose }) => ({ title, text: plainProse(prose) }));
  return (
    <output aria-label="Parting" title={`Left: ${left.text}\nRight: ${right.text}`}>
      <button type="button" className="opens" onClick={() => onGo(parting.step)}>
        They part at step {formatCount(parting.step)}
      </button>
      {left.title !== right.title && `: “${left.title}” against “${right.title}”`}
    </output>
  );
}

function countsOf({ frame, info, status, refusal }: Store): string {
  if (refusal) return refusal.kind === 'no-run' ? refusal.message : refusal.error.message;
  if (!frame || !info || !status) return '';
  const { choices, conflicts, merges, learned, restarts, k } = frame.tally;
  const counts = [
    counted(choices, info.family === 'saturation' ? 'split' : 'decision'),
    counted(conflicts, 'conflict'),
    merges > 0 && counted(merges, 'merge'),
    learned > 0 && `${formatCount(learned)} learned`,
    restarts > 0 && counted(restarts, 'restart'),
    k > 0 && `depth ${k}`,
  ];
  return counts.filter(Boolean).join(' · ');
}

function endOf(store: Store): string {
  const { info, status, refusal } = store;
  if (!info || !status || refusal) return '';
  if (status.phase === 'failed') return `Failed: ${status.failure}`;
  const steps = `${status.capped ? 'over ' : ''}${counted(lastStepOf(store), 'step')}`;
  return status.verdict ? `${answerWord(info.method.goal, status.verdict)} in ${steps}` : `No answer in ${steps}`;
}

interface SideFrameProps {
  readonly place: string;
  readonly index: number;
  readonly label: string;
  readonly side?: Side;
  readonly onReady: (index: number, side: Side) => void;
}

function SideFrame({ place, index, label, side, onReady }: SideFrameProps): ReactElement {
  const frame = useRef<HTMLIFrameElement>(null);
  const phase = useSide(side, ({ status }) => status?.phase);
  useEffect(() => {
    const listening = new AbortController();
    const take = (event: Event): void => onReady(index, (event as CustomEvent<Side>).detail);
    frame.current?.addEventListener(SIDE_READY, take, { signal: listening.signal });
    return () => listening.abort();
  }, [index, onReady]);
  return (
    <section className="side" aria-label={place}>
      <div className="side-counts">
        <h2>
          <SeriesMark series={index} /> {label}
        </h2>
        <span>
          {useSide(side, endOf)}{' '}
          {(phase === 'running' || phase === 'stopped') && (
            <button type="button" className="opens" onClick={phase === 'running' ? side?.stop : side?.resume}>
              {phase === 'running' ? 'Stop' : 'Continue'}
            </button>
          )}
        </span>
        <p>{useSide(side, countsOf)}</p>
      </div>
      <iframe ref={frame} name={`${SIDE_NAME}-${index}`} data-place={place} title={`${place}: ${label}`} src={PLAYER} />
    </section>
  );
}
