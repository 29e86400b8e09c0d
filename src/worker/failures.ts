import { type Frame, frameOf, type ViewOptions } from '../explain/frame.ts';
import type { Scene } from '../explain/scene.ts';

/** A view that throws is left out, with its error, so that it takes no other pane with it. */
export function frameDespiteFailures(scene: Scene, wanted: readonly string[], options: ViewOptions): Frame {
  try {
    return frameOf(scene, wanted, options);
  } catch {
    const failures: Record<string, string> = {};
    const views = {};
    for (const id of wanted) {
      try {
        Object.assign(views, frameOf(scene, [id], options).views);
      } catch (error) {
        failures[id] = error instanceof Error ? error.message : String(error);
      }
    }
    return { ...frameOf(scene, [], options), views, failures };
  }
}
