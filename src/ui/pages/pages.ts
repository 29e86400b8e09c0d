import type { ComponentType } from 'react';

/** Each `pages/<id>/page.ts` exports one as `page`. All of those load at the start, so their views are lazy. */
export interface Page {
  readonly title: string;
  /** Its place among the header's links. */
  readonly order: number;
  readonly View: ComponentType;
}

const FOUND = import.meta.glob<Page>('./*/page.ts', { eager: true, import: 'page' });

export const PAGES: readonly (Page & { readonly id: string })[] = Object.entries(FOUND)
  .map(([path, page]) => ({ ...page, id: path.split('/')[1] }))
  .sort((a, b) => a.order - b.order);
