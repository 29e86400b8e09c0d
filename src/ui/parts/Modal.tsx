import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { setState } from '../state/store.ts';
import { useFocusReturn } from './focus.ts';

export const closeDialog = (): void => setState({ dialog: undefined });

interface ModalProps {
  readonly title: string;
  readonly wide?: boolean;
  /** For a dialog that is not the store's. */
  readonly onClose?: () => void;
  readonly children: ReactNode;
}

export function Modal({ title, wide, onClose = closeDialog, children }: ModalProps): ReactElement {
  const returnFocus = useFocusReturn();
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        {/* Radix’s own overlay adds a <style> element, which a strict content security policy blocks. */}
        <div className="overlay" />
        <Dialog.Content
          className={wide ? 'modal wide' : 'modal'}
          aria-describedby={undefined}
          onCloseAutoFocus={returnFocus}
        >
          <div className="modal-head">
            <Dialog.Title>{title}</Dialog.Title>
            <Dialog.Close className="quiet" aria-label="Close">
              <X size={18} />
            </Dialog.Close>
          </div>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
