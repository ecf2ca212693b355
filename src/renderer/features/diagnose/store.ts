// Pasted text and typed secrets live here and nowhere else: this store is never saved.
import type { DiagnoseInput, Diagnosis, SearchProgress } from '@shared/diagnosis';
import type { Failure } from '@shared/failure';
import { create } from 'zustand';
import { call, on } from '../../lib/ipc';

const EMPTY_FORM = {
  request: '',
  response: '',
  baseString: '',
  consumerSecret: '',
  tokenSecret: '',
  accessorSecret: '',
  publicKey: '',
  dialect: '',
};
export type DiagnoseForm = typeof EMPTY_FORM;

export type Outcome =
  | { state: 'idle' }
  | { state: 'running'; id: string; progress: SearchProgress | null }
  | { state: 'done'; id: string; diagnosis: Diagnosis; form: DiagnoseForm }
  | { state: 'failed'; failure: Failure };

export const useDiagnose = create<{ form: DiagnoseForm; outcome: Outcome }>(() => ({
  form: EMPTY_FORM,
  outcome: { state: 'idle' },
}));

export function editForm(changes: Partial<DiagnoseForm>): void {
  useDiagnose.setState(({ form }) => ({ form: { ...form, ...changes } }));
}

export function secretFields({
  consumerSecret = '',
  tokenSecret = '',
  accessorSecret = '',
  publicKey = '',
}: DiagnoseInput['secrets']) {
  return { consumerSecret, tokenSecret, accessorSecret, publicKey };
}

export async function runDiagnosis(): Promise<void> {
  const { form } = useDiagnose.getState();
  const { request, response, baseString, dialect, accessorSecret, tokenSecret, publicKey } = form;
  const secrets = {
    consumerSecret: form.consumerSecret || undefined,
    accessorSecret,
    tokenSecret,
    publicKey,
  };
  const id = crypto.randomUUID();
  const settle = (outcome: Outcome) =>
    useDiagnose.setState(({ outcome: now }) => (now.state === 'running' && now.id === id ? { outcome } : {}));

  useDiagnose.setState({ outcome: { state: 'running', id, progress: null } });
  const stopListening = on('diagnose.progress', (progress) => {
    if (progress.id === id) settle({ state: 'running', id, progress });
  });
  const result = await call('diagnose.run', {
    id,
    input: { request, response, baseString, dialect, secrets },
  });
  stopListening();
  settle(
    result.ok
      ? { state: 'done', id, diagnosis: result.value, form }
      : { state: 'failed', failure: result.failure },
  );
}

export function cancelDiagnosis(): void {
  void call('diagnose.cancel', undefined);
}

export function clearDiagnosis(): void {
  cancelDiagnosis();
  useDiagnose.setState({ form: EMPTY_FORM, outcome: { state: 'idle' } });
}
