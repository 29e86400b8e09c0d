import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { useStore } from '../state/store.ts';
import { useTheme } from '../state/theme.ts';
import { type Capture, capture } from './capture/capture.ts';
import type { Diagram } from './diagrams/diagram.ts';
import { dotFile } from './diagrams/dot.ts';
import { diagramOf } from './diagrams/of-view.ts';
import { tikzFile } from './diagrams/tikz.ts';
import { Choices, Fault, Offer, saved } from './FormParts.tsx';
import { useJobs } from './job.tsx';
import { fileName, largestOf, panesOnScreen } from './panes.ts';
import { pngFile, svgElement, svgFile } from './picture.ts';

export function PictureForm(): ReactElement {
  const [panes] = useState(panesOnScreen);
  const [place, setPlace] = useState(() => largestOf(panes));
  const frame = useStore((store) => store.frame);
  const check = useStore(({ examination }) => examination.check);
  const numbersMatch = useStore(({ info, examination }) => info?.form === 'clauses' && !examination.crossCheck);
  const isDark = useTheme(({ dark }) => dark);
  const [staysDark, setStaysDark] = useState(false);
  const [picture, setPicture] = useState<Capture>();
  const { button, status } = useJobs();
  const pane = panes.at(place);
  // The pane is drawn from the frame and the check, so the picture follows them.
  useEffect(() => {
    setPicture(pane && capture(pane.element, { theme: isDark && staysDark ? 'dark' : 'light' }));
  }, [pane, isDark, staysDark, frame, check]);
  const diagram = useMemo(() => {
    const nodes = typeof check === 'object' && check.state === 'checked' ? check.resolution : undefined;
    return pane && frame && diagramOf(pane.tab, { frame, proof: nodes && { nodes, numbersMatch } });
  }, [pane, frame, check, numbersMatch]);
  if (!pane || !frame) return <Fault text="No picture is on screen. Open a picture’s tab first." />;
  const title = `${pane.title} at step ${frame.step}`;
  const name = fileName(pane.title, 'step', frame.step);
  const asDiagram = { isOff: !diagram };
  return (
    <>
      <Choices
        legend="View"
        options={panes.map((each, i) => [i, each.title] as const)}
        chosen={[place]}
        isSingle
        onChange={([chosen]) => setPlace(chosen)}
      />
      <div
        className="export-preview"
        style={{ background: picture?.background }}
        dangerouslySetInnerHTML={{ __html: picture ? svgElement(picture, title) : '' }}
      />
      {isDark && (
        <label>
          <input type="checkbox" checked={staysDark} onChange={({ target }) => setStaysDark(target.checked)} />
          Keep the dark colours
        </label>
      )}
      <Offer title="As an image" help="The whole picture, with its fonts.">
        {button('SVG', async () => saved(`${name}.svg`, await svgFile(picture as Capture, title)))}
        {button('PNG', async () => saved(`${name}.png`, await pngFile(picture as Capture)))}
      </Offer>
      <Offer
        title="As source"
        help={diagram ? 'Nodes and edges to edit, for LaTeX or Graphviz.' : 'This view has no tree or graph to export.'}
      >
        {button('TikZ', () => saved(`${name}.tex`, tikzFile(diagram as Diagram)), asDiagram)}
        {button('DOT', () => saved(`${name}.dot`, dotFile(diagram as Diagram)), asDiagram)}
      </Offer>
      {status}
    </>
  );
}
