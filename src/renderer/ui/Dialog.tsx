import clsx from 'clsx';
import { X } from 'lucide-react';
import { Dialog as RadixDialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { IconButton } from './Button';
import styles from './Dialog.module.css';
import { useCloseDialog } from './dialogs';

interface DialogProps {
  title: string;
  /** `large` also has a fixed height, which its content can fill with `flex: 1`. */
  size?: 'small' | 'medium' | 'large';
  /** Leaves out the padding, for content that runs to the edges. */
  flush?: boolean;
  /** The buttons, the main one last. */
  footer?: ReactNode;
  /** Makes it a form, so that Enter or a `type="submit"` button calls this. */
  onSubmit?: () => unknown;
  children: ReactNode;
}

/** Shown with `openDialog`. */
export function Dialog({ title, size = 'medium', flush, footer, onSubmit, children }: DialogProps) {
  const close = useCloseDialog();
  return (
    <RadixDialog.Root open onOpenChange={close}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay className={styles.overlay}>
          <RadixDialog.Content
            className={clsx(styles.dialog, styles[size])}
            aria-describedby={undefined}
            onInteractOutside={(event) => size !== 'small' && event.preventDefault()}
            onEscapeKeyDown={(event) => isCompleting(event.target) && event.preventDefault()}
          >
            <RadixDialog.Title className={styles.title}>{title}</RadixDialog.Title>
            <form
              onSubmit={(event) => {
                event.preventDefault();
                onSubmit?.();
              }}
            >
              <div className={clsx(styles.body, flush && styles.flush)}>{children}</div>
              {footer && <div className={styles.footer}>{footer}</div>}
            </form>
            <IconButton icon={X} label="Close" className={styles.close} onClick={close} />
          </RadixDialog.Content>
        </RadixDialog.Overlay>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  );
}

/** Escape first closes an input's list of variables. */
function isCompleting(target: EventTarget | null): boolean {
  return target instanceof HTMLInputElement && target.role === null && target.hasAttribute('aria-controls');
}
