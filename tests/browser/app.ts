import { test as base, expect } from '@playwright/test';

/** The workbench, found by role and name as a person finds it. */
export class App {
  constructor(page, hasEditor = true) {
    this.hasEditor = hasEditor;
    this.page = page;
    this.slider = page.getByRole('slider', { name: 'Step' });
    this.result = page.getByRole('status', { name: 'Result' });
    this.narration = this.region('Narration');
    this.source = page.locator('.view-lines');
    /** The plain text area, in a test without the editor. */
    this.text = page.getByRole('textbox', { name: 'Input text' });
  }

  region = (name) => this.page.getByRole('region', { name, exact: true });
  button = (name) => this.page.getByRole('button', { name, exact: true });
  tab = (name) => this.page.getByRole('tab', { name, exact: true }).click();
  lastStep = async () => Number(await this.slider.getAttribute('max'));

  async open(fragment = '') {
    await this.page.goto(`./${fragment}`);
    await expect(this.hasEditor ? this.source : this.narration.locator('.narration')).toBeVisible();
  }

  async solve(input, rest = '') {
    await this.open(`#v=1&input=${encodeURIComponent(input)}${rest && `&${rest}`}`);
    await expect(this.result).toHaveAttribute('aria-busy', 'false');
  }

  async paste(text) {
    await this.page.locator('.monaco-editor').getByRole('textbox', { name: 'Input text' }).focus();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  async expectStep(step) {
    await expect(this.narration.getByText(`step ${step.toLocaleString('en')}`, { exact: true })).toBeVisible();
  }

  async goTo(step) {
    await this.slider.fill(String(step));
    await this.expectStep(step);
  }

  /** No two labels of a picture overlap, its type is large enough, and what happens now is in view. */
  async expectLegible(name) {
    const faults = () =>
      this.region(name).evaluate((region) => {
        const pane = region.querySelector('.canvas')?.getBoundingClientRect();
        if (!pane) return region.querySelector('.placeholder') ? [] : ['not drawn yet'];
        const labels = [...region.querySelectorAll('.picture text')].filter((text) => text.textContent.trim() !== '');
        const boxes = labels.map((text) => {
          const { left, right, top, bottom } = text.getBoundingClientRect();
          const size = Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
          const middle = (top + bottom) / 2;
          return { text, size, left, right, top: middle - size * 0.35, bottom: middle + size * 0.35 };
        });
        const outside = (a) => a.left < pane.left || a.right > pane.right || a.top < pane.top || a.bottom > pane.bottom;
        return boxes.flatMap((a, i) => [
          ...(a.size < 9 ? [`too small: ${a.text.textContent}`] : []),
          ...(a.text.closest('.now') && outside(a) ? [`out of view: ${a.text.textContent}`] : []),
          ...boxes
            .slice(i + 1)
            .filter((b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom && b.top < a.bottom)
            .map((b) => `overlap: ${a.text.textContent} and ${b.text.textContent}`),
        ]);
      });
    await expect.poll(faults, { timeout: 3000 }).toEqual([]);
  }
}

/** Every test also fails on an error in the page, a request that leaves the origin, or a breach of the server's policy. */
export const test = base.extend({
  permissions: ['clipboard-read', 'clipboard-write'],
  contextOptions: { reducedMotion: 'reduce' },
  app: async ({ page, context, baseURL }, use, { tags }) => {
    // Monaco takes longer to load than most tests take to run. Without it the plain text area stays.
    const editor = tags.includes('@editor');
    if (!editor) await context.route(/MonacoEditor-.*\.js$/, (route) => route.abort());
    const faults = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    await context.exposeFunction('reportViolation', (violation) => faults.push(violation));
    await context.addInitScript(() =>
      addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) =>
        window.reportViolation(`${violatedDirective} blocks ${blockedURI} in ${sourceFile}`),
      ),
    );
    context.on('request', (request) => {
      if (
        !request
          .url()
          .replace(/^blob:/, '')
          .startsWith(baseURL)
      )
        faults.push(`request to ${request.url()}`);
    });
    await use(new App(page, editor));
    expect(faults).toEqual([]);
  },
});

export { expect };
