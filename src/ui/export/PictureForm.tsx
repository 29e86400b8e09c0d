import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { useTheme } from '../state/theme.ts';
import { type Capture, capture } from './capture/capture.ts';
import type { Diagram } from './diagrams/diagram.ts';
import { dotFile } from './diagrams/dot.ts';
import { tikzFile } from './diagrams/tikz.ts';
import { Choices, Fault, Offer, saved } from './FormParts.tsx';
import { useJobs } from './job.tsx';
import { fileName, largestOf } from './panes.ts';
import { pngFile, svgElement, svgFile } from './picture.ts';

interface Exportable {
  readonly element: Element;
  readonly title: string;
  diagram(): Diagram | undefined;
}

/** `occasion` tells the files apart, as "step 12" does. A new list of `pictures` is drawn afresh. */
export function PictureForm({
  pictures,
  occasion,
}: {
  pictures: readonly Exportable[];
  occasion: string;
}): ReactElement {
  const [place, setPlace] = useState(() => largestOf(pictures));
  const isDark = useTheme(({ dark }) => dark);
  const [staysDark, setStaysDark] = useState(false);
  const [picture, setPicture] = useState<Capture>();
  const { button, status } = useJobs();
  const chosen = pictures.at(place);
  useEffect(() => {
    setPicture(chosen && capture(chosen.element, { theme: isDark && staysDark ? 'dark' : 'light' }));
  }, [chosen, isDark, staysDark]);
  const diagram = useMemo(() => chosen?.diagram(), [chosen]);
  if (!chosen) return <Fault text="No picture is on screen. Open a picture’s tab first." />;
  // Turning a tablet can rearrange the panes under the dialog.
  if (!chosen.element.isConnected) return <Fault text="The panes have changed. Close this, and export again." />;
  const title = `${chosen.title}, ${occasion}`;
  const name = fileName(title);
  const asDiagram = { isOff: !diagram };
  return (
    <>
      <Choices
        legend="View"
        options={pictures.map((each, i) => [i, each.title] as const)}
        chosen={[place]}
        isSingle
        onChange={([next]) => setPlace(next)}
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
