import { Scene } from '../../src/explain/scene.ts';
import { Random } from '../../src/logic/random.ts';
import { parseLink } from '../../src/run/link.ts';
import { Run } from '../../src/run/run.ts';
import { stepText } from '../../src/run/trace-formats.ts';
import { pigeons } from '../support/generated.ts';
import { problemOf } from '../support/runs.ts';
import { expect, test } from './app.ts';

const BROKEN = 'a & (b |';
/** No teaching preset finishes it, so there is something to stop. */
const HOPELESS = pigeons(11);
const TEXTS = [
  '(a xor b) xor c <-> a xor (b xor c)',
  '(1 2 -3)(2 3 -4)(3 4 1)(4 -1 2)(-1 -2 3)(-2 -3 4)(-3 -4 -1)(-4 1 -2)',
  'p cnf 3 2\n1 2 0\n-1 3 0',
  'p cnf 0 0',
  'true',
  BROKEN,
  HOPELESS,
];
const LINKED_TEXTS = ['x xor y', '(x y)(-x y)(-y)'];
const LINKS = LINKED_TEXTS.map(
  (text, i) => `#v=1&input=${encodeURIComponent(text)}&algorithm=${['dpll', 'cdcl'][i]}&step=2`,
);
const KEYS = ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'Shift+ArrowRight', 'Shift+ArrowLeft', 'Home', 'End', ']'];
const MOVES = Number(process.env.DILEMMA_MOVES ?? 300);
const SEED = Number(process.env.DILEMMA_SEED ?? 7);
/** Solving this far again takes a moment at most. */
const LAST_STEP_COMPARED = 20_000;

const squeezed = (text) => text.replace(/[\s_[\]{}]/g, '');

/** The narration that a fresh run of the setup has at a step. */
async function narrationOf({ input, ...method }, step) {
  const run = await Run.start(problemOf(input), method, { record: true });
  while (run.recording.history.lastStep < step && !run.advance(0));
  const { title, text } = stepText(Scene.at(run.recording, step));
  return squeezed(`${step.toLocaleString('en')}.${title}.${text}`);
}

test('random moves leave no error, no stale frame and no lost text', { tag: '@editor' }, async ({ app, page }) => {
  test.setTimeout(MOVES * 1500);
  const random = new Random(SEED);
  const pick = (items) => items[random.below(items.length)];
  // In one call to the page, so that what is picked cannot go away before it is pressed.
  const pressAny = (locator, type = 'click') =>
    locator.evaluateAll(
      (all, [n, kind]) => all[n % all.length]?.dispatchEvent(new MouseEvent(kind, { bubbles: true })),
      [random.below(1000), type],
    );
  const leaveControls = () => page.evaluate(() => document.activeElement.blur());
  const saved = async () => JSON.parse(await page.evaluate(() => localStorage.getItem('dilemma.work')));
  const linkShown = async () => {
    const fragment = await page.evaluate(() => location.hash);
    return LINKS.includes(fragment) ? parseLink(fragment) : undefined;
  };

  let ownText = '';
  const key = () => page.keyboard.press(pick(KEYS));
  const play = () => page.keyboard.press('Space');
  const seek = () =>
    app.slider.evaluate((slider, share) => {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, share * slider.max);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    }, random.below(101) / 100);
  const tab = () => pressAny(page.getByRole('tab'), 'mousedown');
  const stop = () => pressAny(page.getByRole('button', { name: /^(Stop|Continue|Run again)$/, disabled: false }));
  const fromMenu = (name, options) => async () => {
    // Conversion and local search offer no choice.
    if (!(await pressAny(page.getByRole('button', { name, disabled: false })))) return;
    await page
      .getByRole('dialog')
      .waitFor({ timeout: 3000 })
      .catch(() => {});
    await pressAny(page.getByRole('dialog').locator(options));
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await leaveControls();
  };
  const edit = async (text = pick(TEXTS)) => {
    ownText = text;
    await app.paste(text);
    await leaveControls();
  };
  const link = () => page.evaluate((fragment) => location.assign(fragment), pick(LINKS));
  const back = async () => {
    if (await linkShown()) await page.goBack();
    else {
      await page.getByRole('link', { name: pick(['Lessons', 'Practice', 'Compare']) }).click();
      await page.goBack();
    }
    await expect(app.source).toBeVisible();
    await leaveControls();
  };
  const reload = async () => {
    await page.reload();
    await expect(app.source).toBeVisible();
  };
  const algorithm = fromMenu(/^Algorithm/, '.choice');
  const moves = [
    ...[key, key, key, key, key, key, seek, seek, seek, seek, tab, tab, tab, tab, tab, play, play, stop, stop],
    ...[edit, edit, algorithm, algorithm, link, back],
    fromMenu(/^Settings/, '.choice'),
    fromMenu(/^Choose the next/, 'button'),
    () => pressAny(page.getByRole('switch')),
    () => pressAny(app.button('Why?')),
    () => pressAny(page.locator('.picture [role=button]')),
  ];

  let framesCompared = 0;
  async function expectSoundPage() {
    await pressAny(app.button('Pause'));
    await expect(page.locator('.notice.error, .pane [role=alert]:not(.messages)')).toHaveCount(0);
    // The user's text is either the saved one, or one Undo away.
    if (LINKED_TEXTS.includes((await saved()).input)) await app.button('Undo').click();
    await expect.poll(async () => (await saved()).input).toBe(ownText);
    await leaveControls();
    const setup = (await linkShown()) ?? (await saved());
    if (setup.input === BROKEN) return expect(app.result).toHaveText(/see the error|No run/);
    await expect(async () => {
      const result = await app.result.textContent();
      if (result.startsWith('Solving')) await app.button('Stop').click({ timeout: 500 });
      if (result === 'No run') return;
      const step = Number(await app.slider.inputValue());
      const shown = squeezed(await app.narration.textContent());
      if (step > LAST_STEP_COMPARED) return expect(shown).toContain(`step${step.toLocaleString('en')}`);
      expect(shown).toContain(await narrationOf((await linkShown()) ?? (await saved()), step));
      framesCompared++;
    }).toPass({ timeout: 15_000, intervals: [100] });
  }

  await app.open();
  await edit(TEXTS[0]);
  for (let move = 1; move <= MOVES; move++) {
    await (move % 75 === 0 ? reload : pick(moves))();
    if (move % 10 === 0) await expectSoundPage();
  }
  expect(framesCompared).toBeGreaterThan(MOVES / 30);
});
