import { type ReactNode, useEffect, useState } from 'react';
import { openFile } from '../state/open-file.ts';

/** A file may be dropped anywhere on the page. The listeners capture, so the editor never takes it as text. */
export function DropZone(): ReactNode {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event);
      };
      window.addEventListener(type, listener, { capture: true, signal: listening.signal });
    };
    on('dragover', () => setIsOver(true));
    on('dragleave', ({ relatedTarget }) => setIsOver(relatedTarget !== null));
    on('drop', ({ dataTransfer }) => {
      setIsOver(false);
      const file = dataTransfer?.files[0];
      if (file) openFile(file);
    });
    return () => listening.abort();
  }, []);
  return isOver && <div className="drop-zone">Drop a formula or a CNF, plain or compressed</div>;
}
