import { type ReactElement, useMemo } from 'react';
import { exerciseAt } from '../../../course/practice/address.ts';
import { keyOf } from '../../../course/practice/progress.ts';
import { useRoute } from '../../state/route.ts';
import { Trouble } from '../parts/Trouble.tsx';
import { ExerciseView } from './ExerciseView.tsx';
import { useLighting } from './lighting.ts';
import { Overview } from './Overview.tsx';
import { useProgress } from './saved-progress.ts';
import './practice.css';

export default function PracticePage(): ReactElement {
  const params = useRoute((route) => route.params);
  const trouble = useProgress((store) => store.trouble);
  const id = useMemo(() => (params.kind === undefined ? undefined : exerciseAt(params)), [params]);
  const light = useLighting();
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only lights up what is pointed at
    <div key={typeof id === 'object' ? keyOf(id) : ''} className="practice" onPointerOver={light} onFocus={light}>
      <Trouble>{typeof id === 'string' && id}</Trouble>
      <Trouble>{trouble}</Trouble>
      {typeof id === 'object' ? <ExerciseView id={id} /> : <Overview input={params.input} />}
    </div>
  );
}
