import { expect, test } from './app.ts';

test('the embed code from Share plays in an iframe, and leaves the visitor’s work alone', async ({ app, page }) => {
  await app.solve('(a b)(a -b)(-a b)(-a -b)', 'algorithm=cdcl&step=2');
  await app.tab('Search tree');
  await app.button('Share').click();
  await app.button('Copy the embed code').click();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(() => localStorage.setItem('dilemma.work', 'the visitor’s'));
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await page.goto('./course.html');

  const player = page.frameLocator('iframe');
  await expect(player.getByRole('region', { name: 'Search tree' })).toBeVisible();
  await expect(player.getByRole('link', { name: 'Practice' })).toBeHidden();
  await player.getByRole('button', { name: 'Step forward' }).click();
  await page.keyboard.press('ArrowRight');
  await expect(player.getByRole('link', { name: 'Open in Dilemma' })).toHaveAttribute('href', /algorithm=cdcl&step=4$/);
  await player.getByRole('tab', { name: 'Input' }).click();
  await player.getByRole('combobox', { name: 'Goal' }).selectOption('valid');
  await expect(player.getByRole('status', { name: 'Result' })).toContainText(/not valid/i);
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({ 'dilemma.work': 'the visitor’s' });
});
