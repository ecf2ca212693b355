import { toFailure } from '@shared/failure';
import { Bug } from 'lucide-react';
import type { ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { Button } from '../ui/Button';
import { closeAllDialogs } from '../ui/dialogs';
import { EmptyState } from '../ui/EmptyState';

/** Confines a rendering bug to one part of the window. The user's work is in stores, so it is unharmed. */
export function Recovery({ children }: { children: ReactNode }) {
  return (
    <ErrorBoundary FallbackComponent={Apology} onError={closeAllDialogs}>
      {children}
    </ErrorBoundary>
  );
}

function Apology({ error, resetErrorBoundary }: FallbackProps) {
  return (
    <EmptyState
      icon={Bug}
      title="This part of the window hit a bug"
      actions={<Button onClick={resetErrorBoundary}>Show it again</Button>}
    >
      Your tabs and edits are safe. The error was: {toFailure(error).message}
    </EmptyState>
  );
}
