import { readFileSync } from 'node:fs';
import { pigeons } from '../support/generated.ts';
import { HOSTILE } from '../support/typesetting.ts';
import { expect, test } from './app.ts';
import { expectNoViolations } from './pages-checks.ts';

const OPENING = '(größe & p_q | !größe & p_q) & λ <-> p_q & λ';

async function saved(app, button) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.button(button).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Opens a file as another program would: by itself, with none of the app's styles or fonts. */
async function openAlone(app, bytes, contentType) {
  const page = await app.page.context().newPage();
  await page.route('**/exported', (route) => route.fulfill({ body: bytes, contentType }));
  await page.goto('./exported');
  await page.evaluate(() => document.fonts.ready);
  return page;
}

const letters = (text) => text.replace(/\s/g, '');

test('pictures in SVG and in HTML become whole, light, standalone files', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.solve(OPENING, 'goal=valid&step=12');
  await app.tab('Rules');
  await app.region('Dilemma tree').locator('.canvas').hover();
  await page.mouse.wheel(0, -900);
  await app.button('Export').press('Enter');
  await expect(page.getByRole('radio', { name: 'Dilemma tree' })).toBeChecked();
  await expectNoViolations(page);
  for (const [title, part] of [
    ['Dilemma tree', '.picture'],
    ['Equivalence classes', '.classes'],
    ['Rules', 'tbody'],
  ]) {
    await page.getByRole('radio', { name: title, exact: true }).check();
    const { name, bytes } = await saved(app, 'SVG');
    expect(name).toBe(`${title.toLowerCase().replace(' ', '-')}-step-12.svg`);
    expect(String(bytes).replace(/base64,[^)]*/g, '')).not.toMatch(/foreignObject|var\(|NaN|url\((?!#|data:)/);
    const alone = await openAlone(app, bytes, 'image/svg+xml');
    const seen = await alone.evaluate(() => {
      const frame = document.documentElement.viewBox.baseVal;
      const texts = [...document.querySelectorAll('text')];
      const boxes = texts.map((text) => text.getBoundingClientRect());
      return {
        text: texts.map((text) => text.textContent).join(''),
        outside: boxes.filter((box) => box.x < 0 || box.y < 0 || box.right > frame.width || box.bottom > frame.height)
          .length,
        faces: [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family),
        background: document.querySelector('rect').getAttribute('fill'),
      };
    });
    await alone.close();
    expect(seen).toMatchObject({ outside: 0, faces: expect.arrayContaining(['Dilemma Math']), background: '#ffffff' });
    expect(letters(seen.text)).toContain(
      letters(await page.locator(`.pane[aria-label="${title}"] ${part}`).textContent()),
    );
  }
  await expect(app.button('TikZ')).toBeDisabled();

  await page.getByRole('radio', { name: 'Dilemma tree' }).check();
  expect(String((await saved(app, 'TikZ')).bytes)).toContain('\\mathit{p\\_q}');
  expect(String((await saved(app, 'DOT')).bytes)).toContain('assume größe ≡ 0');
  const accentShare = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      return pixels.filter((pixel) => pixel === 0xffd13f5b).length / pixels.length;
    },
    (await saved(app, 'PNG')).bytes.toString('base64'),
  );
  expect(accentShare).toBeGreaterThan(0.01);

  await page.keyboard.press('Escape');
  await expect(app.button('Export')).toBeFocused();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a range of steps becomes slides, a page each with its notes, and the cursor comes back', async ({
  app,
  page,
}) => {
  await app.solve(OPENING, 'goal=valid');
  for (const [step, note] of [
    [10, `${HOSTILE} 変数`],
    [11, 'A long note. '.repeat(60)],
  ]) {
    await app.goTo(step);
    await app.button('Bookmark').click();
    await page.getByLabel('Note').fill(note);
    await app.button('Add page').click();
    await page.keyboard.press('Escape');
  }
  await app.goTo(3);
  await app.button('Export').click();
  await app.tab('Slides');
  await page.getByLabel('From step').fill('10');
  await page.getByLabel('To step').fill('9');
  await expect(page.getByRole('alert')).toContainText('from 10 to');
  await expect(app.button('HTML')).toBeDisabled();
  await page.getByLabel('To step').fill('12');
  const slides = await openAlone(app, (await saved(app, 'HTML')).bytes, 'text/html');
  await expect(slides.getByRole('heading')).toHaveText([/step 10$/, /step 11$/, /step 11$/, /^Merge the branches/]);
  await expect(slides.locator('.note')).toHaveText([`${HOSTILE} 変数`, /^A long note/]);
  const pictures = await slides.getByRole('img', { name: 'Dilemma tree' }).allTextContents();
  expect(pictures.map((text) => text.includes('holds in both branches'))).toEqual([false, false, true]);
  await expect(slides.locator('section').last()).toContainText('Whether größe is 0 or 1');
  expect(String(await slides.pdf({ preferCSSPageSize: true })).match(/\/Type \/Page\b/g)).toHaveLength(4);
  await slides.close();
  await page.getByLabel('From step').fill('0');
  await page.getByLabel('To step').fill('0');
  expect(String((await saved(app, 'HTML')).bytes).match(/(?<=<svg[^>]*><title>)[^<]*/g)).toEqual(['Triplets']);
  await page.keyboard.press('Escape');
  await app.expectStep(3);
});

test('the trace of a long run can be cancelled, and a part of it saved', async ({ app, page }) => {
  await app.solve(pigeons(8), 'algorithm=dpll');
  await app.button('Export').click();
  await app.tab('Trace');
  await app.button('CSV').click();
  const status = page.getByRole('status', { name: 'Export' });
  await expect(status).toContainText('Writing step');
  await app.button('Cancel').click();
  await expect(status).toHaveText('Cancelled.');
  await page.getByLabel('From step').fill('100000');
  await page.getByLabel('To step').fill('102000');
  const { steps } = JSON.parse(String((await saved(app, 'JSON')).bytes));
  expect(steps.map(({ step }) => step)).toEqual(Array.from({ length: 2001 }, (_, i) => 100_000 + i));
});

test('the Practice page makes a worksheet and its solutions, and saves a figure', async ({ app, page }) => {
  await page.goto('./#v=1&page=practice');
  await app.button('Worksheet').click();
  await page.getByRole('dialog').getByLabel('Title').fill(HOSTILE);
  expect(String((await saved(app, 'LaTeX of the worksheet')).bytes)).toContain('{7. Eliminate a variable}');
  await app.button('Print the solutions').click();
  await expect(page.getByRole('status', { name: 'Export' })).toContainText('print dialog');
  const printed = page.frameLocator('iframe[title=Print]');
  await expect(printed.locator('h1')).toHaveText(`${HOSTILE}: solutions`);
  await expect(printed.locator('h2')).toHaveCount(7);
  await expect(printed.locator('section', { hasText: 'Learn from a conflict' }).locator('svg')).toContainText(
    'first UIP',
  );
  await expect(printed.locator('script')).toHaveCount(0);
  await expect(printed.locator('h1')).toHaveCSS('font-size', '24px');
  const faces = await printed
    .locator('h1')
    .evaluate(() => [...document.fonts].map(({ family, status }) => `${family} ${status}`));
  expect(faces.join()).toMatch(/Dilemma Math"? loaded/);

  await page.goto('./#v=1&page=practice&kind=learn');
  await app.button('Export').click();
  const { name, bytes } = await saved(app, 'DOT');
  expect(name).toBe('implication-graph-exercise-1.dot');
  expect(String(bytes)).not.toContain('UIP');
});
