export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

type Size = Pick<Rect, 'width' | 'height'>;

const MARGIN = 10;
/** Smaller than this, type cannot be read from the back row, so the camera pans instead. */
const LEAST_SCALE = 0.78;
const NEARLY_FITS = 0.88;
/** The pane for which pictures are drawn at their own size. A larger one magnifies them. */
const USUAL_PANE = { width: 690, height: 400 };

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

const naturalScale = (pane: Size): number =>
  clamp(Math.min(pane.width / USUAL_PANE.width, pane.height / USUAL_PANE.height), 1, 1.7);

const scaleToFit = (pane: Size, { width, height }: Size): number =>
  Math.max(Math.min((pane.width - 2 * MARGIN) / width, (pane.height - 2 * MARGIN) / height), 0.01);

export function fit(pane: Size, content: Rect): Camera {
  const k = Math.min(scaleToFit(pane, content), naturalScale(pane));
  return {
    k,
    x: pane.width / 2 - k * (content.x + content.width / 2),
    y: pane.height / 2 - k * (content.y + content.height / 2),
  };
}

/**
 * Shows all if that is legible, and otherwise the focus with as much as fits around it. A picture that `grows`
 * downwards keeps its top, and scrolls once it is well past the pane's height.
 */
export function follow(pane: Size, content: Rect, focus: Rect, grows: boolean, magnifies: number): Camera {
  const whole = scaleToFit(pane, content);
  const scrolls = grows && whole < NEARLY_FITS;
  const wanted = scrolls ? scaleToFit(pane, { width: content.width, height: focus.height }) : whole;
  const k = clamp(wanted, LEAST_SCALE, naturalScale(pane) * (scrolls ? 1 : magnifies));
  const along = (room: number, start: number, length: number, middle: number, atStart: boolean): number => {
    const first = MARGIN - k * start;
    if (k * length <= room - 2 * MARGIN + 0.5) return atStart ? first : room / 2 - k * (start + length / 2);
    return clamp(room / 2 - k * middle, room - MARGIN - k * (start + length), first);
  };
  // Where the focus is taller than the pane, its end is what has just happened.
  const overhang = Math.max(0, focus.height - (pane.height - 2 * MARGIN) / k);
  return {
    k,
    x: along(pane.width, content.x, content.width, focus.x + focus.width / 2, false),
    y: along(pane.height, content.y, content.height, focus.y + (focus.height + overhang) / 2, grows),
  };
}

/** Pans as little as brings a rectangle into view. */
export function including(camera: Camera, pane: Size, rect?: Rect): Camera {
  if (!rect) return camera;
  const { k } = camera;
  const along = (offset: number, room: number, start: number, length: number): number =>
    Math.max(Math.min(offset, room - MARGIN - k * (start + length)), MARGIN - k * start);
  return {
    k,
    x: along(camera.x, pane.width, rect.x, rect.width),
    y: along(camera.y, pane.height, rect.y, rect.height),
  };
}
