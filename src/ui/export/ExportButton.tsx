import { Download } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';

const ExportDialog = lazy(() => import('./ExportDialog.tsx'));

export function ExportButton(): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <button type="button" className="button icon" aria-label="Export" title="Export" onClick={() => setIsOpen(true)}>
        <Download size={16} />
      </button>
      <Suspense>{isOpen && <ExportDialog onClose={() => setIsOpen(false)} />}</Suspense>
    </>
  );
}
