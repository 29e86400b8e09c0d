import { type ReactElement, type SyntheticEvent, useMemo, useState } from 'react';
import { exerciseAt } from '../../../course/practice/address.ts';
import { keyOf } from '../../../course/practice/progress.ts';
import { useRoute } from '../../state/route.ts';
import { ExerciseView } from './ExerciseView.tsx';
import { Overview } from './Overview.tsx';
import { useProgress } from './saved-progress.ts';
import './practice.css';

export default function PracticePage(): ReactElement {
  const params = useRoute((route) => route.params);
  const trouble = useProgress((store) => store.trouble);
  const id = useMemo(() => (params.kind === undefined ? undefined : exerciseAt(params)), [params]);
  const [lit, setLit] = useState('');
  // These are not the workbench's variables, so its selection must not hear of them.
  const light = (event: SyntheticEvent): void => {
    event.stopPropagation();
    const { variable, constraint } =
      (event.target as Element).closest<HTMLElement>('[data-variable], [data-constraint]')?.dataset ?? {};
    if (variable) setLit(`[data-variable="${variable}"]`);
    else setLit(constraint ? `[data-constraint="${constraint}"]` : '');
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only lights up what is pointed at
    <div key={typeof id === 'object' ? keyOf(id) : ''} className="practice" onPointerOver={light} onFocus={light}>
      <style>{lit && `.practice ${lit} { --lit: var(--selection); --lit-ink: var(--ink); }`}</style>
      {[typeof id === 'string' && id, trouble].map(
        (text) =>
          text && (
            <p key={text} className="notice error" role="alert">
              {text}
            </p>
          ),
      )}
      {typeof id === 'object' ? <ExerciseView id={id} /> : <Overview input={params.input} />}
    </div>
  );
}
