import type { Auth, Body } from '@shared/request';
import { useMemo } from 'react';
import { attempt } from '../../lib/ipc';
import { useReply } from '../../lib/useReply';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { useScope } from '../environments/scope';
import { type Tab, updateTab } from '../tabs/store';
import styles from './CollectionNotices.module.css';
import { useCredentialsInUse } from './credentials';
import { askWhereToSave } from './dialogs';
import { useFileOf } from './useFileOf';

/** Shown above the request editor. */
export function CollectionNotices({ tab }: { tab: Tab }) {
  if (!tab.location) return null;
  return (
    <>
      <FileNotice tab={tab} />
      <OutsideFileNotices tab={tab} />
    </>
  );
}

function FileNotice({ tab }: { tab: Tab }) {
  const file = useFileOf(tab);
  if (!file) return null;
  if (!file.result.ok) {
    const saveCopy = <Button onClick={() => askWhereToSave(tab.id)}>Save as…</Button>;
    return (
      <Notice tone="warning" title={file.result.failure.message} actions={saveCopy}>
        The request is still here in its tab.
      </Notice>
    );
  }
  const { request, description } = file.result.value;
  if (!file.inConflict)
    return (
      description && (
        <p className={styles.description} title={description}>
          {description}
        </p>
      )
    );
  const choices = (
    <>
      <Button onClick={() => updateTab(tab.id, { request, saved: request })}>Use the one on disk</Button>
      <Button onClick={() => updateTab(tab.id, { saved: request })}>Keep mine</Button>
    </>
  );
  return (
    <Notice tone="warning" title="The file changed on disk while you were editing it." actions={choices} />
  );
}

function filesNamedBy(body: Body, auth: Auth | undefined): string[] {
  const parts = body.kind === 'multipart' ? body.parts.filter((part) => part.enabled && part.isFile) : [];
  return [
    ...parts.map(({ value }) => value),
    body.kind === 'file' ? body.path : '',
    auth?.kind === 'oauth1' && !auth.privateKey ? auth.privateKeyFile : '',
  ].filter(Boolean);
}

function OutsideFileNotices({ tab }: { tab: Tab }) {
  const scope = useScope(tab);
  const paths = filesNamedBy(tab.request.body, useCredentialsInUse(tab)?.auth).join('\n');
  const input = useMemo(() => (scope && paths ? { scope, paths: paths.split('\n') } : null), [scope, paths]);
  const answer = useReply('collections.filesToAllow', input, { subject: tab.id }).reply;
  if (!scope || !answer?.ok) return null;
  return answer.value.map((file) => (
    <Notice
      key={file}
      tone="warning"
      title="Let this collection read a file outside its folder?"
      actions={
        <Button onClick={() => attempt('collections.allowFile', { dir: scope.collection, file })}>
          Allow
        </Button>
      }
    >
      <code>{file}</code>
    </Notice>
  ));
}
