import type { Auth, RequestDraft } from '@shared/request';
import { useMemo } from 'react';
import { create } from 'zustand';
import { Stack } from '../../ui/layout';
import { BLANK_ROW, RowsEditor } from '../../ui/RowsEditor';
import { type TabItem, Tabs } from '../../ui/Tabs';
import { CollectionNotices } from '../collections/CollectionNotices';
import { InheritedAuth } from '../collections/InheritedAuth';
import { WithheldSecretsNotice } from '../session/WithheldSecretsNotice';
import { lightParameter } from '../steps/store';
import { updateRequest } from '../tabs/store';
import { AuthEditor } from './auth/AuthEditor';
import { BodyEditor } from './body/BodyEditor';
import { bodyLabel } from './body/kinds';
import { useEditedTab } from './DraftProvider';
import { useMessages } from './issues';
import { BLANK_QUERY_ROW, parameterIdOf, readQueryRows, writeQueryRows } from './query-rows';
import styles from './RequestEditor.module.css';
import { RiskNotices } from './RiskNotices';
import { SettingsEditor } from './SettingsEditor';
import { UrlBar } from './UrlBar';

type Part = 'params' | 'headers' | 'body' | 'auth' | 'settings';

const usePart = create<{ part: Part }>(() => ({ part: 'params' }));

const AUTH_BADGES: Record<Auth['kind'], string> = {
  oauth1: 'OAuth 1',
  basic: 'Basic',
  bearer: 'Bearer',
  inherit: 'Inherited',
  none: '',
};

export function RequestEditor() {
  const tab = useEditedTab();
  const { url, disabledParams, headers, body, auth, settings } = tab.request;
  const { part } = usePart();
  const messages = useMessages();
  const params = useMemo(() => readQueryRows({ url, disabledParams }), [url, disabledParams]);
  const update = (changes: Partial<RequestDraft>) => updateRequest(tab.id, changes);

  function partTab(value: Part, label: string, badge?: number | string): TabItem<Part> {
    const { error, warning } = messages(value);
    return { value, label, badge, flag: error ? 'danger' : warning ? 'warning' : undefined };
  }
  const tabs = [
    partTab('params', 'Params', params.filter(({ enabled }) => enabled).length),
    partTab('headers', 'Headers', headers.filter(({ enabled }) => enabled).length),
    partTab('body', 'Body', body.kind === 'none' ? undefined : bodyLabel(body.kind)),
    partTab('auth', 'Auth', AUTH_BADGES[auth.kind]),
    partTab('settings', 'Settings'),
  ];

  return (
    <section className={styles.editor} aria-label="Request">
      <div className={styles.head}>
        <UrlBar tab={tab} />
        <CollectionNotices tab={tab} />
        <WithheldSecretsNotice tab={tab} />
      </div>
      <Tabs
        label="Parts of the request"
        tabs={tabs}
        value={part}
        onChange={(chosen) => usePart.setState({ part: chosen })}
        actions={<RiskNotices tab={tab} />}
      >
        {part === 'params' && (
          <RowsEditor
            fill
            noun="Parameter"
            rows={params}
            blank={BLANK_QUERY_ROW}
            onChange={(rows) => update(writeQueryRows(url, rows))}
            onAttention={(index) => lightParameter(index === null ? null : parameterIdOf(params, index))}
          />
        )}
        {part === 'headers' && (
          <RowsEditor
            fill
            noun="Header"
            rows={headers}
            blank={BLANK_ROW}
            onChange={(rows) => update({ headers: rows })}
            messages={(index) => messages(`headers.${index}`)}
          />
        )}
        {part === 'body' && (
          <BodyEditor tabId={tab.id} body={body} onChange={(next) => update({ body: next })} />
        )}
        {part === 'auth' && (
          <Stack padded>
            <AuthEditor
              auth={auth}
              url={url}
              owner={tab.id}
              canInherit={tab.location !== null}
              onChange={(next) => update({ auth: next })}
            />
            {auth.kind === 'inherit' && <InheritedAuth tab={tab} />}
          </Stack>
        )}
        {part === 'settings' && (
          <SettingsEditor settings={settings} onChange={(next) => update({ settings: next })} />
        )}
      </Tabs>
    </section>
  );
}
