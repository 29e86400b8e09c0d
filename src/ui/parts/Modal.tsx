import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { setState } from '../state/store.ts';

export const closeDialog = (): void => setState({ dialog: undefined });

interface ModalProps {
  readonly title: string;
  readonly wide?: boolean;
  /** For a dialog that is not the store's. */
  readonly onClose?: () => void;
  readonly children: ReactNode;
}

export function Modal({ title, wide, onClose = closeDialog, children }: ModalProps): ReactElement {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  // The keyboard goes on from where it was. After a click with the mouse, the keys drive time.
  const [byKeyboard] = useState(() => opener?.matches('button:focus-visible'));
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        {/* Radix’s own overlay adds a <style> element, which a strict content security policy blocks. */}
        <div className="overlay" />
        <Dialog.Content
          className={wide ? 'modal wide' : 'modal'}
          aria-describedby={undefined}
          onCloseAutoFocus={() => byKeyboard && opener?.focus()}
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
