import type { ReactElement } from 'react';
import { Modal } from '../../parts/Modal.tsx';
import { WorksheetForm } from './WorksheetForm.tsx';
import '../export.css';

export default function WorksheetDialog({ input, onClose }: { input?: string; onClose: () => void }): ReactElement {
  return (
    <Modal title="Worksheet" onClose={onClose}>
      <div className="export">
        <WorksheetForm input={input} />
      </div>
    </Modal>
  );
}
