import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Button, IconButton } from './Button';
import { Notice } from './Notice';
import styles from './ToastHost.module.css';
import { dismissToast, type Toast, useToasts } from './toasts';

const READING_MS = 4000;
const DECIDING_MS = 12_000;

export function ToastHost() {
  const toasts = useToasts((state) => state.toasts);
  return (
    <section className={styles.host} aria-label="Notifications" aria-live="polite">
      {toasts.map((shown) => (
        <ToastCard key={shown.id} {...shown} />
      ))}
    </section>
  );
}

function ToastCard({ id, message, detail, tone = 'success', action }: Toast & { id: string }) {
  const [held, setHeld] = useState(false);

  useEffect(() => {
    if (held || tone === 'danger') return;
    const timer = setTimeout(() => dismissToast(id), action || detail ? DECIDING_MS : READING_MS);
    return () => clearTimeout(timer);
  }, [id, held, tone, action, detail]);

  const offer = action && (
    <Button
      onClick={() => {
        dismissToast(id);
        action.run();
      }}
    >
      {action.label}
    </Button>
  );
  const actions = (
    <>
      {!detail && offer}
      <IconButton icon={X} label="Dismiss" onClick={() => dismissToast(id)} />
    </>
  );
  return (
    <div className={styles.toast} onPointerEnter={() => setHeld(true)} onPointerLeave={() => setHeld(false)}>
      <Notice tone={tone} title={message} actions={actions}>
        {detail && (
          <>
            {detail}
            {offer && <div className={styles.offer}>{offer}</div>}
          </>
        )}
      </Notice>
    </div>
  );
}
