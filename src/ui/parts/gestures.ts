import { type D3ZoomEvent, select, zoom, zoomIdentity } from 'd3';
import type { Camera } from './camera.ts';

/** Lets the user pan and zoom an element. A gesture starts from where `current` says that the camera is. */
export function watchGestures(element: HTMLElement, current: () => Camera, onMove: (camera: Camera) => void): void {
  const behaviour = zoom<HTMLElement, unknown>()
    .scaleExtent([0.05, 4])
    .clickDistance(4)
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => onMove(transform));
  // d3 keeps the camera on the element.
  const catchUp = (): void => {
    const { x, y, k } = current();
    select(element).property('__zoom', zoomIdentity.translate(x, y).scale(k));
  };
  select(element)
    .call(behaviour)
    .on('dblclick.zoom', null)
    .on('mousedown.camera touchstart.camera wheel.camera', catchUp, { capture: true, passive: true });
}
