/** Runs a task once the coming frame is on screen. Returns a function that cancels it. */
export function afterPaint(task: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => {
    timer = setTimeout(task);
  });
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}

/** Scrolling needs a layout, which before the paint would be an extra one. */
export const reveal = (find: () => Element | null | undefined): (() => void) =>
  afterPaint(() => find()?.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
