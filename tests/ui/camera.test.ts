import { expect, test } from 'vitest';
import { AT_DESK, follow, onStage, READING_SCALE, stillScale } from '../../src/ui/parts/camera.ts';

/** A picture's pane beside the clauses, presented at 1366×768. */
const PANE = { width: 371, height: 243 };
const STAGE = onStage(1);
const box = (width, height, x = 0, y = 0) => ({ x, y, width, height });

/** The empty room to the left, right, top and bottom of a rectangle. Where it is cropped, that is negative. */
const roomAround = ({ x, y, width, height }, camera) => [
  camera.x + camera.k * x,
  PANE.width - camera.x - camera.k * (x + width),
  camera.y + camera.k * y,
  PANE.height - camera.y - camera.k * (y + height),
];

test('on stage a picture is whole while its labels have 17 pixels, or 24 at 1920, and is otherwise read at 24', () => {
  const labelSize = (content, legible) => follow(PANE, { content, focus: box(0, 0) }, legible).k * 12 * 2 * 1.29;
  expect(labelSize(box(628, 200), STAGE)).toBeCloseTo(17.3, 1);
  expect(labelSize(box(700, 500), STAGE)).toBeCloseTo(24.1, 1);
  expect(onStage(1.404).whole).toBe(READING_SCALE);
});

test('wherever the focus is, a picture is whole if it can be read so, and never cropped opposite empty room', () => {
  for (const legible of [STAGE, AT_DESK])
    for (const grows of [false, true])
      for (const width of [100, 440, 620, 2000])
        for (const height of [60, 230, 340, 900])
          for (const part of [0, 0.5, 1]) {
            const [ink, content] = [box(width, height), box(width + 28, height + 120, -14, -60)];
            const focus = box(0, 0, part * width, part * height);
            const room = roomAround(ink, follow(PANE, { content, ink, focus, grows }, legible));
            const whole = Math.min((PANE.width - 20) / width, (PANE.height - 20) / height);
            if (whole >= (grows ? legible.growing : legible.whole)) expect(Math.min(...room)).toBeGreaterThan(9);
            for (const sides of [room.slice(0, 2), room.slice(2)])
              if (Math.min(...sides) < 0) expect(Math.max(...sides)).toBeLessThan(10.5);
          }
});

test('a long tree is scrolled with both branches of its dilemma in view', () => {
  const focus = box(520, 200, 0, 1000);
  const camera = follow(PANE, { content: box(520, 1200), focus, grows: true }, STAGE);
  expect(camera.k).toBeLessThan(READING_SCALE);
  expect(Math.min(...roomAround(focus, camera))).toBeGreaterThan(9);
});

test('an exercise’s picture that nearly fits is shown whole, and a long one scrolls', () => {
  const pane = { width: 690, height: 520 };
  expect(stillScale(pane, box(490, 720), 1.3)).toBe(519 / 720);
  expect(stillScale(pane, box(490, 1000), 1.3)).toBe(READING_SCALE);
});
