import { Random } from '../../src/logic/random.ts';
import { expect, test } from './app.ts';

const TEXTS = [
  '(a xor b) xor c <-> a xor (b xor c)',
  '(1 2 -3)(2 3 -4)(3 4 1)(4 -1 2)(-1 -2 3)(-2 -3 4)(-3 -4 -1)(-4 1 -2)',
  'p cnf 3 2\n1 2 0\n-1 3 0',
  'p cnf 0 0',
  'true',
  'a & (b |',
];
const KEYS = [
  'ArrowRight',
  'ArrowRight',
  'ArrowLeft',
  'Shift+ArrowRight',
  'Shift+ArrowLeft',
  'Home',
  'End',
  'Space',
  ']',
  'Escape',
];
const MOVES = 120;

test('random moves leave no error, no stale frame and no lost text', { tag: '@editor' }, async ({ app, page }) => {
  test.setTimeout(120_000);
  const random = new Random(7);
  const pick = (items) => items[random.below(items.length)];
  const clickAny = async (locator) => {
    const count = await locator.count();
    if (count > 0) await locator.nth(random.below(count)).dispatchEvent('click');
  };
  let text = TEXTS[0];
  const key = () => page.keyboard.press(pick(KEYS));
  const seek = async () => app.slider.fill(String(random.below((await app.lastStep()) + 1))).catch(() => {});
  const tab = async () => {
    const tabs = page.getByRole('tab');
    await tabs
      .nth(random.below(await tabs.count()))
      .dispatchEvent('mousedown', { button: 0 }, { timeout: 500 })
      .catch(() => {});
  };
  const fromMenu = (name, options) => async () => {
    const opener = page.getByRole('button', { name });
    // Conversion and local search offer no choice.
    if ((await opener.count()) === 0 || (await opener.isDisabled())) return;
    await opener.click();
    await page.getByRole('dialog').waitFor();
    await clickAny(page.getByRole('dialog').locator(options));
    await page.keyboard.press('Escape');
    await page.getByRole('heading', { name: 'Dilemma', exact: true }).click();
  };
  const edit = async () => {
    text = pick(TEXTS);
    await app.paste(text);
    await page.getByRole('heading', { name: 'Dilemma', exact: true }).click();
  };
  const moves = [
    ...[key, key, key, seek, seek, tab, tab, tab, edit],
    fromMenu(/^Algorithm/, '.choice'),
    fromMenu(/^Settings/, '.choice'),
    fromMenu(/^Choose the next/, 'button'),
    () => clickAny(page.getByRole('switch')),
    () => clickAny(app.button('Why?')),
    () => clickAny(page.locator('.picture [role=button]')),
  ];

  await app.open();
  await app.paste(text);
  for (let move = 1; move <= MOVES; move++) {
    await pick(moves)();
    if (move % 10 !== 0) continue;
    await expect(page.locator('.notice.error, .pane [role=alert]:not(.messages)')).toHaveCount(0);
    await expect
      .poll(async () =>
        (await app.narration.textContent()).includes(
          `step ${Number(await app.slider.inputValue()).toLocaleString('en')}`,
        ),
      )
      .toBe(true);
    if (move % 40 !== 0) continue;
    await page.reload();
    await expect(app.source).toContainText(text.slice(0, 8));
    if (text === TEXTS.at(-1)) await app.paste(TEXTS[0]);
    await expect(app.narration).toContainText('step');
  }
});
