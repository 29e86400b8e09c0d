import { lazy } from 'react';
import type { Page } from '../pages.ts';

export const page: Page = { title: 'Compare', order: 30, View: lazy(() => import('./ComparePage.tsx')) };

/** Set while the page takes dropped files. Its listeners must be there before those that open a file in the workbench. */
export const drops: { take?: (event: DragEvent) => void } = {};
for (const type of ['dragover', 'drop'] as const) addEventListener(type, (event) => drops.take?.(event), true);
