import { lazy, type ReactNode, Suspense } from 'react';
import { useStore } from '../state/store.ts';

const InspectorMenu = lazy(() => import('./InspectorMenu.tsx'));

/** Fetches its menu at the first click that asks for one. */
export function Inspector(): ReactNode {
  const inspected = useStore((store) => store.inspected);
  return <Suspense>{inspected && <InspectorMenu inspected={inspected} />}</Suspense>;
}
