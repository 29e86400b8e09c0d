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

/** What a camera is pointed at. */
export interface Subject {
  readonly content: Rect;
  /** What is drawn, where the content also keeps room empty so that the picture stays still. */
  readonly ink?: Rect;
  readonly focus: Rect;
  /** It grows downwards, so it keeps its top. */
  readonly grows?: boolean;
  /** How far a small picture may be enlarged. */
  readonly magnifies?: number;
}

/** The scales at which type can be read. */
export interface Legibility {
  /** The least at which a picture is shown whole. */
  readonly whole: number;
  /** The same for one that grows. */
  readonly growing: number;
  /** The most at which one that grows is scrolled. */
  readonly scrolling: number;
}

const MARGIN = 10;
/** A picture that is cropped anyway is read at this scale. */
export const READING_SCALE = 0.78;
/** An exercise's picture has no Fit button, so it shrinks a little further to be whole. */
const LEAST_STILL_SCALE = 0.7;
/** No label goes below 9 pixels. */
export const AT_DESK: Legibility = { whole: 0.755, growing: 0.88, scrolling: Number.POSITIVE_INFINITY };

const FULL_HD_TYPE_SCALE = 1.4;

/** A class cannot pan, so on a smaller screen a whole picture's labels take only the share that 24 pixels do at 1920. */
export function onStage(typeScale: number): Legibility {
  const whole = Math.min(typeScale / FULL_HD_TYPE_SCALE, 1) * READING_SCALE;
  return { whole, growing: whole, scrolling: READING_SCALE * typeScale };
}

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

function scaleFor(pane: Size, subject: Subject, legible: Legibility): number {
  const { content, ink = content, focus, grows, magnifies = grows ? 1 : 1.15 } = subject;
  const least = grows ? legible.growing : legible.whole;
  // Empty room is given up before type gets small.
  const whole = Math.max(scaleToFit(pane, content), Math.min(scaleToFit(pane, ink), Math.max(READING_SCALE, least)));
  if (whole >= least) return Math.min(whole, naturalScale(pane) * magnifies);
  // The best part that can be read: a strip across the picture, a strip down it, or else the focus or its width.
  const parts = [
    { width: ink.width, height: focus.height },
    ...(grows ? [] : [{ width: focus.width, height: ink.height }]),
    focus,
    { width: focus.width, height: 0 },
  ];
  const [across, ...others] = parts.map((part) => scaleToFit(pane, part));
  if (grows && across > READING_SCALE) return Math.min(across, naturalScale(pane), legible.scrolling);
  return Math.min([across, ...others].find((k) => k >= legible.whole) ?? READING_SCALE, READING_SCALE);
}

/** Shows all if that is legible, and otherwise the focus with as much as fits around it. */
export function follow(pane: Size, subject: Subject, legible: Legibility): Camera {
  const { content, ink = content, focus, grows = false } = subject;
  const k = scaleFor(pane, subject, legible);
  const along = (axis: 'x' | 'y', side: keyof Size, middle: number, atStart: boolean): number => {
    const room = pane[side];
    const whole = [content, ink].find((rect) => k * rect[side] <= room - 2 * MARGIN + 0.5);
    if (whole) return atStart ? MARGIN - k * whole[axis] : room / 2 - k * (whole[axis] + whole[side] / 2);
    return clamp(room / 2 - k * middle, room - MARGIN - k * (ink[axis] + ink[side]), MARGIN - k * ink[axis]);
  };
  // Where the focus is taller than the pane, its end is what has just happened.
  const overhang = Math.max(0, focus.height - (pane.height - 2 * MARGIN) / k);
  return {
    k,
    x: along('x', 'width', focus.x + focus.width / 2, false),
    y: along('y', 'height', focus.y + (focus.height + overhang) / 2, grows),
  };
}

/** For a picture that scrolls in place of a camera. Its size includes its margins. */
export function stillScale(pane: Size, { width, height }: Size, most: number): number {
  // A pane's size is rounded, and the least excess would bring scroll bars.
  const whole = Math.min((pane.width - 1) / width, (pane.height - 1) / height, most);
  return whole >= LEAST_STILL_SCALE ? whole : READING_SCALE;
}

/** The least rectangle that holds some boxes, each given by its middle. */
export function bounds(boxes: readonly Rect[]): Rect {
  const x = Math.min(...boxes.map((box) => box.x - box.width / 2));
  const y = Math.min(...boxes.map((box) => box.y - box.height / 2));
  return {
    x,
    y,
    width: Math.max(...boxes.map((box) => box.x + box.width / 2)) - x,
    height: Math.max(...boxes.map((box) => box.y + box.height / 2)) - y,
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
