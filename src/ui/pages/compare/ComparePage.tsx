import { lazy, type ReactElement, Suspense } from 'react';
import { READY_EXPERIMENTS } from '../../../course/experiments.ts';
import { linkTo, useRoute } from '../../state/route.ts';
import { MODES } from './modes.ts';
import { Tool } from './Tool.tsx';
import './compare.css';
import './results.css';
import './setup.css';

const ReadyView = lazy(() => import('./ReadyView.tsx'));

export default function ComparePage(): ReactElement {
  const modeId = useRoute(({ params }) => params.mode);
  const readyId = useRoute(({ params }) => params.ready);
  const mode = MODES.find(({ id }) => id === modeId);
  const ready = READY_EXPERIMENTS.find(({ id }) => id === readyId);
  const unknown = mode || ready ? undefined : (modeId ?? readyId);
  return (
    <div className="compare">
      <nav className="compare-modes" aria-label="Ways to compare">
        <a href={linkTo({})} aria-current={mode ? undefined : 'page'}>
          Experiments
        </a>
        {MODES.map(({ id, title }) => (
          <a key={id} href={linkTo({ mode: id })} aria-current={id === mode?.id ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      {unknown !== undefined && (
        <p className="notice error" role="alert">
          This version of Dilemma has no comparison “{unknown.slice(0, 40)}”.
        </p>
      )}
      {mode && <Tool key={mode.id} mode={mode} />}
      <Suspense>{!mode && (ready ? <ReadyView ready={ready} /> : <Overview />)}</Suspense>
    </div>
  );
}

function Overview(): ReactElement {
  return (
    <div className="compare-overview">
      <h2>Ready experiments</h2>
      <p>Each is computed now, on this device. Click any point to watch that very run.</p>
      <div className="compare-cards">
        {READY_EXPERIMENTS.map(({ id, title, question }) => (
          <Card key={id} href={linkTo({ ready: id })} title={title} text={question} />
        ))}
      </div>
      <h2>On your own problems</h2>
      <div className="compare-cards">
        {MODES.map(({ id, title, summary }) => (
          <Card key={id} href={linkTo({ mode: id })} title={title} text={summary} />
        ))}
      </div>
    </div>
  );
}

function Card({ href, title, text }: { href: string; title: string; text: string }): ReactElement {
  return (
    <a href={href}>
      <strong>{title}</strong>
      <span>{text}</span>
    </a>
  );
}
