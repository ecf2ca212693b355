export type MenuName = 'File' | 'Request' | 'View' | 'Help';

export interface Command {
  title: string;
  menu: MenuName;
  /** Keys joined by `+`. `Mod` is Cmd on macOS and Ctrl elsewhere. */
  shortcut?: string;
}

const table = {
  'request.new': { title: 'New request', menu: 'File', shortcut: 'Mod+N' },
  'request.save': { title: 'Save request', menu: 'File', shortcut: 'Mod+S' },
  'request.duplicate': { title: 'Duplicate request', menu: 'File', shortcut: 'Mod+D' },
  'tab.close': { title: 'Close tab', menu: 'File', shortcut: 'Mod+W' },
  'collection.new': { title: 'New collection…', menu: 'File' },
  'collection.open': { title: 'Open collection folder…', menu: 'File', shortcut: 'Mod+O' },
  'collection.import': { title: 'Import…', menu: 'File', shortcut: 'Mod+Shift+O' },
  'settings.open': { title: 'Settings…', menu: 'File', shortcut: 'Mod+,' },
  'request.send': { title: 'Send request', menu: 'Request', shortcut: 'Mod+Enter' },
  'request.cancel': { title: 'Cancel request', menu: 'Request', shortcut: 'Mod+.' },
  'request.focusUrl': { title: 'Edit URL', menu: 'Request', shortcut: 'Mod+L' },
  'request.copyAs': { title: 'Copy as cURL or code…', menu: 'Request', shortcut: 'Mod+Shift+C' },
  'environments.open': { title: 'Environments…', menu: 'Request', shortcut: 'Mod+E' },
  'steps.previous': { title: 'Previous signature step', menu: 'Request', shortcut: 'Mod+[' },
  'steps.next': { title: 'Next signature step', menu: 'Request', shortcut: 'Mod+]' },
  'steps.toggleAll': { title: 'Show one step or all', menu: 'Request', shortcut: 'Mod+\\' },
  'secrets.toggle': { title: 'Reveal or mask secrets', menu: 'Request' },
  'palette.open': { title: 'Command palette…', menu: 'View', shortcut: 'Mod+K' },
  'view.requests': { title: 'Go to Requests', menu: 'View', shortcut: 'Mod+1' },
  'view.diagnose': { title: 'Go to Diagnose', menu: 'View', shortcut: 'Mod+2' },
  'view.tokens': { title: 'Go to Tokens', menu: 'View', shortcut: 'Mod+3' },
  'view.sandbox': { title: 'Go to Sandbox', menu: 'View', shortcut: 'Mod+4' },
  'sidebar.toggle': { title: 'Show or hide the sidebar', menu: 'View', shortcut: 'Mod+B' },
  'sidebar.collections': { title: 'Search collections', menu: 'View', shortcut: 'Mod+P' },
  'sidebar.history': { title: 'Search history', menu: 'View', shortcut: 'Mod+Shift+H' },
  'tab.next': { title: 'Next tab', menu: 'View', shortcut: 'Ctrl+Tab' },
  'tab.previous': { title: 'Previous tab', menu: 'View', shortcut: 'Ctrl+Shift+Tab' },
  'help.shortcuts': { title: 'Keyboard shortcuts', menu: 'Help', shortcut: 'Mod+/' },
} satisfies Record<string, Command>;

export type CommandId = keyof typeof table;

/** The one table behind the native menu, the palette, the shortcut sheet and the keys themselves. */
export const COMMANDS: Record<CommandId, Command> = table;

export const COMMAND_IDS = Object.keys(table) as CommandId[];
