import { COMMAND_IDS, COMMANDS, type CommandId } from '@shared/commands';
import { collectionCommands } from '../features/collections/commands';
import { requestCommands } from '../features/request/commands';
import { settingsCommands } from '../features/settings/commands';
import { stepCommands } from '../features/steps/store';
import { tabCommands } from '../features/tabs/commands';
import { transferCommands } from '../features/transfer/commands';
import { type CommandHandlers, handleCommands, runCommand } from '../lib/commands';
import { deferred } from '../lib/deferred';
import { focusWhenShown } from '../lib/focus';
import { on } from '../lib/ipc';
import { type SidebarPanel, showSidebarPanel, showView, useNavigation } from '../lib/navigation';
import { matchesShortcut } from '../lib/shortcuts';
import { isDialogOpen, openDialog } from '../ui/dialogs';
import { toggleSecrets } from '../ui/secrets';

const CommandPalette = deferred(() => import('./CommandPalette'));
const ShortcutSheet = deferred(() => import('./ShortcutSheet'));

function searchSidebar(panel: SidebarPanel): void {
  showSidebarPanel(panel);
  focusWhenShown('aside input[type="search"]');
}

const HANDLERS: Required<CommandHandlers> = {
  ...tabCommands,
  ...requestCommands,
  ...stepCommands,
  ...collectionCommands,
  ...transferCommands,
  ...settingsCommands,
  'secrets.toggle': toggleSecrets,
  'palette.open': () => openDialog(<CommandPalette />),
  'help.shortcuts': () => openDialog(<ShortcutSheet />),
  'view.requests': () => showView('requests'),
  'view.diagnose': () => showView('diagnose'),
  'view.tokens': () => showView('tokens'),
  'view.sandbox': () => showView('sandbox'),
  'sidebar.toggle': () => useNavigation.setState(({ sidebarOpen }) => ({ sidebarOpen: !sidebarOpen })),
  'sidebar.collections': () => searchSidebar('collections'),
  'sidebar.history': () => searchSidebar('history'),
};

function runUnlessBlocked(id: CommandId): void {
  if (!isDialogOpen()) runCommand(id);
}

function handleKey(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey) return;
  const id = COMMAND_IDS.find((candidate) => {
    const { shortcut } = COMMANDS[candidate];
    return shortcut && matchesShortcut(event, shortcut);
  });
  if (!id) return;
  event.preventDefault();
  event.stopPropagation();
  runUnlessBlocked(id);
}

export function installCommands(): void {
  handleCommands(HANDLERS);
  on('shell.command', runUnlessBlocked);
  // Captured, so that the shortcuts work inside Monaco too.
  window.addEventListener('keydown', handleKey, { capture: true });
}
