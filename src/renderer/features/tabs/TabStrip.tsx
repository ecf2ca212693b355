import { COMMANDS } from '@shared/commands';
import { Plus, X } from 'lucide-react';
import { type KeyboardEvent, memo, useEffect, useRef } from 'react';
import { focusWhenShown } from '../../lib/focus';
import { keepInView } from '../../lib/in-view';
import { CommandButton } from '../../ui/Button';
import { MethodLabel } from '../../ui/labels';
import { ContextMenu } from '../../ui/Menu';
import { closeOtherTabs, closeTab, cycleTabs, duplicateTab } from './commands';
import { activateTab, isDirty, type Tab, tabTitle, useTabs } from './store';
import styles from './TabStrip.module.css';

export function TabStrip() {
  const { tabs, activeId } = useTabs();
  return (
    <div className={styles.strip}>
      {tabs.length > 0 && (
        <div
          role="tablist"
          aria-label="Open requests"
          className={styles.tabs}
          onWheel={(event) => event.currentTarget.scrollBy({ left: event.deltaY })}
        >
          {tabs.map((tab) => (
            <TabHandle key={tab.id} tab={tab} active={tab.id === activeId} />
          ))}
        </div>
      )}
      <CommandButton command="request.new" icon={Plus} />
    </div>
  );
}

const TabHandle = memo(function TabHandle({ tab, active }: { tab: Tab; active: boolean }) {
  const handle = useRef<HTMLButtonElement>(null);
  const [title, dirty] = [tabTitle(tab), isDirty(tab)];

  useEffect(() => {
    // The title sets the width, so a new one can push the tab out of sight.
    return active && title && handle.current ? keepInView(handle.current) : undefined;
  }, [active, title]);

  async function handleKey({ key }: KeyboardEvent) {
    if (key === 'ArrowRight') cycleTabs(1);
    else if (key === 'ArrowLeft') cycleTabs(-1);
    else if (key === 'Delete') await closeTab(tab);
    else return;
    focusWhenShown(`.${styles.tab}[aria-selected="true"]`);
  }

  const menu = [
    {
      label: 'Duplicate',
      shortcut: COMMANDS['request.duplicate'].shortcut,
      onSelect: () => duplicateTab(tab),
    },
    { label: 'Close', shortcut: COMMANDS['tab.close'].shortcut, onSelect: () => closeTab(tab) },
    { label: 'Close other tabs', onSelect: () => closeOtherTabs(tab) },
  ];

  return (
    <ContextMenu items={menu}>
      <button
        ref={handle}
        type="button"
        role="tab"
        className={styles.tab}
        title={title}
        aria-selected={active}
        aria-description={dirty ? 'Unsaved changes' : undefined}
        tabIndex={active ? 0 : -1}
        data-dirty={dirty}
        onClick={() => activateTab(tab.id)}
        onAuxClick={({ button }) => button === 1 && closeTab(tab)}
        onKeyDown={handleKey}
      >
        <MethodLabel method={tab.request.method} />
        <span className={styles.title}>{title}</span>
        {/* For the pointer only: a tab may not hold a button, and the keyboard has Delete. */}
        <span
          aria-hidden
          className={styles.close}
          title="Close tab"
          onClick={(event) => {
            event.stopPropagation();
            void closeTab(tab);
          }}
        >
          <X />
        </span>
      </button>
    </ContextMenu>
  );
});
