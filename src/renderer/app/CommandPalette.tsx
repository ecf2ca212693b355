import { COMMAND_IDS, COMMANDS } from '@shared/commands';
import { Command } from 'cmdk';
import { activateTab, tabTitle, useTabs } from '../features/tabs/store';
import { runCommand } from '../lib/commands';
import { Dialog } from '../ui/Dialog';
import { useCloseDialog } from '../ui/dialogs';
import { Keys, MethodLabel } from '../ui/labels';
import styles from './CommandPalette.module.css';

const OFFERED = COMMAND_IDS.filter((id) => id !== 'palette.open');

/** Every typed word must appear; a title that starts with them comes first. */
function rank(_value: string, search: string, [title = '']: string[] = []): number {
  const [text, typed] = [title.toLowerCase(), search.toLowerCase().trim()];
  if (text.startsWith(typed)) return 1;
  return typed.split(/\s+/).every((word) => text.includes(word)) ? 0.5 : 0;
}

export default function CommandPalette() {
  const close = useCloseDialog();
  const tabs = useTabs((state) => state.tabs);
  const closing = (action: () => void) => () => {
    close();
    action();
  };
  return (
    <Dialog title="Command palette" size="small" flush>
      <Command className={styles.palette} label="Command or tab" filter={rank} loop>
        <Command.Input placeholder="Type a command or the name of a tab" />
        <Command.List>
          <Command.Group heading="Commands">
            {OFFERED.map((id) => {
              const { title, shortcut } = COMMANDS[id];
              return (
                <Command.Item key={id} value={id} keywords={[title]} onSelect={closing(() => runCommand(id))}>
                  <span>{title}</span>
                  {shortcut && <Keys shortcut={shortcut} />}
                </Command.Item>
              );
            })}
          </Command.Group>
          <Command.Group heading="Open tabs">
            {tabs.map((tab) => (
              <Command.Item
                key={tab.id}
                value={tab.id}
                keywords={[tabTitle(tab)]}
                onSelect={closing(() => activateTab(tab.id))}
              >
                <span>{tabTitle(tab)}</span>
                <MethodLabel method={tab.request.method} />
              </Command.Item>
            ))}
          </Command.Group>
        </Command.List>
        <Command.Empty>Nothing matches.</Command.Empty>
      </Command>
    </Dialog>
  );
}
