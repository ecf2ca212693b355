import type { Failure } from '@shared/failure';
import { create } from 'zustand';
import type { Tone } from './labels';

export interface Toast {
  message: string;
  detail?: string;
  tone?: Tone;
  action?: { label: string; run: () => unknown };
}

const MAX_SHOWN = 4;

export const useToasts = create<{ toasts: (Toast & { id: string })[] }>(() => ({ toasts: [] }));

/** A failure stays until it is dismissed; anything else fades. The same message is never shown twice. */
export function toast(content: Toast): void {
  useToasts.setState(({ toasts }) => {
    const others = toasts.filter(({ message, action }) => action || message !== content.message);
    return { toasts: [...others, { ...content, id: crypto.randomUUID() }].slice(-MAX_SHOWN) };
  });
}

export function toastFailure({ code, message, hint }: Failure): void {
  if (code !== 'cancelled') toast({ message, detail: hint, tone: 'danger' });
}

export function dismissToast(id: string): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((shown) => shown.id !== id) }));
}
