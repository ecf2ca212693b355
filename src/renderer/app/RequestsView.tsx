import { FilePlus, PanelLeft } from 'lucide-react';
import { Suspense } from 'react';
import { CollectionsPanel } from '../features/collections/CollectionsPanel';
import { EnvironmentPicker } from '../features/environments/EnvironmentPicker';
import { RequestWorkspace } from '../features/request/RequestWorkspace';
import { openTab, useTabs } from '../features/tabs/store';
import { TabStrip } from '../features/tabs/TabStrip';
import { deferred } from '../lib/deferred';
import { showSidebarPanel, useNavigation } from '../lib/navigation';
import { Button, CommandButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { Split } from '../ui/Split';
import { Tabs } from '../ui/Tabs';
import styles from './App.module.css';
import { Recovery } from './Recovery';

const HistoryPanel = deferred(() => import('../features/history/HistoryPanel'));

const SIDEBAR_TABS = [
  { value: 'collections', label: 'Collections' },
  { value: 'history', label: 'History' },
] as const;

export function RequestsView() {
  const sidebarOpen = useNavigation((state) => state.sidebarOpen);
  const workspace = (
    <>
      <div className={styles.topBar}>
        <CommandButton command="sidebar.toggle" icon={PanelLeft} />
        <TabStrip />
        <EnvironmentPicker />
      </div>
      <ActiveRequest />
    </>
  );
  return (
    <Split id="sidebar" size="18%" min={[190, 620]} first={sidebarOpen && <Sidebar />} second={workspace} />
  );
}

function Sidebar() {
  const panel = useNavigation((state) => state.sidebarPanel);
  return (
    <aside className={styles.sidebar} aria-label="Sidebar">
      <Tabs label="Sidebar" tabs={SIDEBAR_TABS} value={panel} onChange={showSidebarPanel}>
        <Recovery>
          <Suspense>{panel === 'collections' ? <CollectionsPanel /> : <HistoryPanel />}</Suspense>
        </Recovery>
      </Tabs>
    </aside>
  );
}

function ActiveRequest() {
  const tabId = useTabs((state) => state.activeId);
  if (tabId) {
    return (
      <Recovery key={tabId}>
        <RequestWorkspace tabId={tabId} />
      </Recovery>
    );
  }
  return (
    <EmptyState
      icon={FilePlus}
      title="No request is open"
      actions={
        <Button variant="primary" onClick={() => openTab()}>
          New request
        </Button>
      }
      commands={['request.new', 'sidebar.collections', 'collection.import', 'palette.open']}
    />
  );
}
