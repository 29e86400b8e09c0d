import { type ReactElement, useMemo } from 'react';
import type { Figure } from '../../../course/practice/exercise.ts';
import { Modal } from '../../parts/Modal.tsx';
import { PictureForm } from '../PictureForm.tsx';
import { diagramOf, isDrawing } from './drawings.ts';
import '../export.css';

interface FigureDialogProps {
  /** Those that the Practice page shows now. */
  readonly figures: readonly Figure[];
  readonly seed: number;
  readonly onClose: () => void;
}

export default function FigureDialog({ figures, seed, onClose }: FigureDialogProps): ReactElement {
  const pictures = useMemo(
    () =>
      figures.flatMap((figure) => {
        const element = document.querySelector(`.figure-${figure.kind}`);
        const diagram = () => (isDrawing(figure) ? diagramOf(figure) : undefined);
        return element ? { element, title: element.ariaLabel ?? '', diagram } : [];
      }),
    [figures],
  );
  return (
    <Modal title="Export" onClose={onClose}>
      <div className="export">
        <PictureForm pictures={pictures} occasion={`exercise ${seed}`} />
      </div>
    </Modal>
  );
}
