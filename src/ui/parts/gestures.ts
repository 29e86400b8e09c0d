import { type D3ZoomEvent, select, zoom, zoomIdentity } from 'd3';
import { type Camera, including } from './camera.ts';

const [LEAST_SCALE, MOST_SCALE] = [0.05, 4];
const [PAN, ZOOM] = [60, 1.25];

/** The arrows are taken: they step through time, and through the picture's items. */
const KEYS: Readonly<Record<string, { x?: number; y?: number; k?: number } | undefined>> = {
  w: { y: PAN },
  a: { x: PAN },
  s: { y: -PAN },
  d: { x: -PAN },
  i: { k: ZOOM },
  o: { k: 1 / ZOOM },
};

/** Lets the user pan and zoom an element. A gesture starts from where `current` says that the camera is. */
export function watchGestures(element: HTMLElement, current: () => Camera, onMove: (camera: Camera) => void): void {
  const behaviour = zoom<HTMLElement, unknown>()
    .scaleExtent([LEAST_SCALE, MOST_SCALE])
    .clickDistance(4)
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => onMove(transform));
  // d3 keeps the camera on the element.
  const catchUp = (): void => {
    const { x, y, k } = current();
    select(element).property('__zoom', zoomIdentity.translate(x, y).scale(k));
  };
  const onKey = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): void => {
    const move = KEYS[key.toLowerCase()];
    if (!move || ctrlKey || metaKey || altKey) return;
    catchUp();
    if (move.k) behaviour.scaleBy(select(element), move.k);
    else behaviour.translateBy(select(element), (move.x ?? 0) / current().k, (move.y ?? 0) / current().k);
  };
  const showFocus = ({ target }: FocusEvent): void => {
    if (!(target instanceof SVGElement && target.matches(':focus-visible'))) return;
    const [camera, pane, item] = [current(), element.getBoundingClientRect(), target.getBoundingClientRect()];
    const moved = including(camera, pane, {
      x: (item.x - pane.x - camera.x) / camera.k,
      y: (item.y - pane.y - camera.y) / camera.k,
      width: item.width / camera.k,
      height: item.height / camera.k,
    });
    const isOutside =
      item.left < pane.left || item.right > pane.right || item.top < pane.top || item.bottom > pane.bottom;
    if (isOutside) onMove(moved);
  };
  select(element)
    .call(behaviour)
    .on('dblclick.zoom', null)
    .on('mousedown.camera touchstart.camera wheel.camera', catchUp, { capture: true, passive: true })
    .on('keydown.camera', onKey)
    .on('focusin.camera', showFocus);
}
