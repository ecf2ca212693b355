import type { SandboxState } from '@shared/ipc/sandbox';
import { counted } from '@shared/words';
import { Undo2 } from 'lucide-react';
import { useEffect } from 'react';
import { Button } from '../../ui/Button';
import { CopyButton } from '../../ui/CopyButton';
import { Badge } from '../../ui/labels';
import { Inline, Stack } from '../../ui/layout';
import { FailureNotice, Notice } from '../../ui/Notice';
import { Split } from '../../ui/Split';
import { type TabItem, Tabs } from '../../ui/Tabs';
import { CredentialsPanel } from './credentials/CredentialsPanel';
import { LogPane } from './log/LogPane';
import { putAllBack } from './problems/actions';
import { subjectOf } from './problems/faults';
import { ProblemsPanel } from './problems/ProblemsPanel';
import { problemsSetUp } from './problems/scenarios';
import styles from './SandboxView.module.css';
import { SettingsPanel } from './settings/SettingsPanel';
import { type Panel, refresh, useSandbox, watchSandbox } from './store';

export default function SandboxView() {
  const state = useSandbox((store) => store.state);
  const failure = useSandbox((store) => store.failure);
  useEffect(watchSandbox, []);

  if (failure) {
    return (
      <Stack padded>
        <FailureNotice failure={failure} actions={<Button onClick={refresh}>Try again</Button>} />
      </Stack>
    );
  }
  if (!state) return null;
  const { origin, config, log, storageFailure } = state;
  const setUp = problemsSetUp(subjectOf(config));
  return (
    <>
      <header className={styles.bar}>
        <strong>Sandbox</strong>
        <Badge tone="success">Listening</Badge>
        <code>{origin}</code>
        <CopyButton text={origin} label="Copy the sandbox’s address" />
        {setUp.length > 0 && (
          <Inline className={styles.end}>
            <Badge tone="warning" title={setUp.join('\n')}>
              {counted(setUp.length, 'problem')} set up
            </Badge>
            <Button icon={Undo2} onClick={() => putAllBack()}>
              Put all back
            </Button>
          </Inline>
        )}
      </header>
      {storageFailure && (
        <Stack padded>
          <Notice tone="warning" title="Changes will be gone at the next launch">
            {storageFailure.message} {storageFailure.hint}
          </Notice>
        </Stack>
      )}
      <Split
        id="sandbox"
        size="42%"
        min={[380, 420]}
        first={<Setup {...state} />}
        second={<LogPane origin={origin} lines={log} />}
      />
    </>
  );
}

function Setup({ origin, config }: SandboxState) {
  const panel = useSandbox((store) => store.panel);
  const tabs: TabItem<Panel>[] = [
    { value: 'problems', label: 'Problems' },
    { value: 'credentials', label: 'Credentials', badge: config.consumers.length + config.tokens.length },
    { value: 'settings', label: 'Settings' },
  ];
  return (
    <Tabs
      label="Sandbox setup"
      tabs={tabs}
      value={panel}
      onChange={(panel) => useSandbox.setState({ panel })}
    >
      {panel === 'problems' && <ProblemsPanel config={config} />}
      {panel === 'credentials' && <CredentialsPanel origin={origin} config={config} />}
      {panel === 'settings' && <SettingsPanel settings={config.settings} />}
    </Tabs>
  );
}
