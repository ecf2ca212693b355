import { COMMAND_IDS, COMMANDS } from '@shared/commands';
import { Dialog } from '../ui/Dialog';
import { ShortcutList } from '../ui/EmptyState';
import { Section } from '../ui/layout';
import styles from './ShortcutSheet.module.css';

const WITH_SHORTCUTS = COMMAND_IDS.filter((id) => COMMANDS[id].shortcut);
const MENUS = [...new Set(WITH_SHORTCUTS.map((id) => COMMANDS[id].menu))];

export default function ShortcutSheet() {
  return (
    <Dialog title="Keyboard shortcuts">
      <div className={styles.columns}>
        {MENUS.map((menu) => (
          <Section key={menu} title={menu}>
            <ShortcutList commands={WITH_SHORTCUTS.filter((id) => COMMANDS[id].menu === menu)} />
          </Section>
        ))}
      </div>
    </Dialog>
  );
}
