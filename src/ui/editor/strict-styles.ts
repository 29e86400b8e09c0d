/**
 * Monaco styles itself through <style> elements and through style attributes in markup, and a strict content security
 * policy blocks both. These stand-ins set the same styles through the object model, which every policy allows.
 */

/** The build makes Monaco create this in place of <style>: see `monacoStyles` in vite.config.ts. */
class AdoptedStyle extends HTMLElement {
  readonly sheet = new CSSStyleSheet();
  private css = '';

  override get textContent(): string {
    return this.css;
  }

  override set textContent(css: string | null) {
    this.css = css ?? '';
    this.sheet.replaceSync(this.css);
  }

  connectedCallback(): void {
    this.hidden = true;
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.sheet];
  }

  disconnectedCallback(): void {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.sheet);
  }
}

/** Monaco escapes the angle brackets in the user's text, so whatever matches here is a tag of its own. */
const deferStyles = (html: string): string => html.replace(/(<[^<>]*?\s)style=/g, '$1data-style=');

/** Monaco passes the markup of its lines through the policy of this name. */
export const markupPolicy = (name: string): { name: string; createHTML(html: string): string } | undefined =>
  name === 'editorViewLayer' ? { name, createHTML: deferStyles } : undefined;

/** Applies the deferred styles inside `host`, before they would be painted, until the returned function is called. */
export function applyDeferredStyles(host: HTMLElement): () => void {
  const observer = new MutationObserver(() => {
    for (const element of host.querySelectorAll<HTMLElement>('[data-style]')) {
      // What Monaco has set on the element since is newer.
      element.style.cssText = `${element.dataset.style};${element.style.cssText}`;
      element.removeAttribute('data-style');
    }
  });
  observer.observe(host, { childList: true, subtree: true });
  return () => observer.disconnect();
}

customElements.define('adopted-style', AdoptedStyle);
