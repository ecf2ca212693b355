import { createContext, type ReactNode, Suspense, use } from 'react';
import { create } from 'zustand';

interface OpenDialog {
  id: string;
  content: ReactNode;
  close: () => void;
}

const useDialogs = create<{ open: OpenDialog[] }>(() => ({ open: [] }));
const CloseContext = createContext(() => {});

/** Shows a `<Dialog>`, which may be lazy, above any that are open. Resolves once it has closed. */
export function openDialog(content: ReactNode): Promise<void> {
  const id = crypto.randomUUID();
  const opener = document.activeElement;
  return new Promise((resolve) => {
    function close() {
      useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }));
      requestAnimationFrame(() => {
        if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
      });
      resolve();
    }
    useDialogs.setState(({ open }) => ({ open: [...open, { id, content, close }] }));
  });
}

/** Within a dialog, the function that closes it. */
export const useCloseDialog = () => use(CloseContext);

export const isDialogOpen = () => useDialogs.getState().open.length > 0;

export function closeAllDialogs(): void {
  for (const dialog of useDialogs.getState().open) dialog.close();
}

export function DialogHost() {
  return useDialogs((state) => state.open).map(({ id, content, close }) => (
    <CloseContext key={id} value={close}>
      <Suspense>{content}</Suspense>
    </CloseContext>
  ));
}
