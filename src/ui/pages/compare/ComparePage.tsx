import { lazy, type ReactElement, Suspense } from 'react';
import { READY_EXPERIMENTS } from '../../../course/experiments.ts';
import { linkTo, useRoute } from '../../state/route.ts';
import { Cards, Landing } from '../parts/Landing.tsx';
import { Trouble } from '../parts/Trouble.tsx';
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
      <Trouble>
        {unknown !== undefined && `This version of Dilemma has no comparison “${unknown.slice(0, 40)}”.`}
      </Trouble>
      {mode && <Tool key={mode.id} mode={mode} />}
      <Suspense>{!mode && (ready ? <ReadyView ready={ready} /> : <Overview />)}</Suspense>
    </div>
  );
}

function Overview(): ReactElement {
  return (
    <Landing
      title="Set solvers against each other"
      summary="Every result is computed now, on this device. Click any point to watch that very run."
    >
      <Cards title="Ready experiments">
        {READY_EXPERIMENTS.map(({ id, title, question }) => (
          <Card key={id} href={linkTo({ ready: id })} title={title} text={question} />
        ))}
      </Cards>
      <Cards title="On your own problems">
        {MODES.map(({ id, title, summary }) => (
          <Card key={id} href={linkTo({ mode: id })} title={title} text={summary} />
        ))}
      </Cards>
    </Landing>
  );
}

function Card({ href, title, text }: { href: string; title: string; text: string }): ReactElement {
  return (
    <a className="landing-card" href={href}>
      <h4>{title}</h4>
      <p>{text}</p>
    </a>
  );
}
