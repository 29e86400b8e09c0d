import { type ReactElement, useMemo, useState } from 'react';
import { useStore } from '../state/store.ts';
import { diagramOf } from './diagrams/of-view.ts';
import { PictureForm } from './PictureForm.tsx';
import { panesOnScreen } from './panes.ts';

/** The workbench's pictures at the step on show. */
export function RunPictureForm(): ReactElement {
  const frame = useStore((store) => store.frame);
  const check = useStore(({ examination }) => examination.check);
  const numbersMatch = useStore(({ info, examination }) => info?.form === 'clauses' && !examination.crossCheck);
  const [panes] = useState(panesOnScreen);
  const pictures = useMemo(() => {
    const nodes = typeof check === 'object' && check.state === 'checked' ? check.resolution : undefined;
    const screen = frame && { frame, proof: nodes && { nodes, numbersMatch } };
    return panes.map((pane) => ({ ...pane, diagram: () => screen && diagramOf(pane.tab, screen) }));
  }, [panes, frame, check, numbersMatch]);
  return <PictureForm pictures={pictures} occasion={`step ${frame?.step ?? 0}`} />;
}
