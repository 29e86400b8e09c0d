import { lazy } from 'react';
import type { Page } from '../pages.ts';

export const page: Page = { title: 'Lessons', order: 10, View: lazy(() => import('./LessonsPage.tsx')) };
