import { lazy } from 'react';
import type { Page } from '../pages.ts';

export const page: Page = { title: 'Practice', order: 20, View: lazy(() => import('./PracticePage.tsx')) };
