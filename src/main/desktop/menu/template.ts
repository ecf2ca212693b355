import { COMMAND_IDS, COMMANDS, type CommandId, type MenuName } from '@shared/commands';
import type { MenuItemConstructorOptions as Item } from 'electron';

const SEPARATOR: Item = { type: 'separator' };

/** The commands that a separator stands before. */
const GROUP_STARTS: CommandId[] = [
  ...(['collection.new', 'settings.open', 'request.focusUrl', 'steps.previous'] as const),
  ...(['view.requests', 'sidebar.toggle', 'tab.next'] as const),
];

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

export function menuTemplate(platform: NodeJS.Platform, run: (id: CommandId) => void): Item[] {
  const mac = platform === 'darwin';
  const inAppMenu = (id: CommandId) => mac && id === 'settings.open';

  const item = (id: CommandId): Item => ({
    id,
    label: COMMANDS[id].title,
    accelerator: COMMANDS[id].shortcut?.replace('Mod', 'CmdOrCtrl'),
    // The page handles the keys, so the menu only shows them. macOS ignores this, but
    // there the menu hears only those keys whose default the page did not prevent.
    registerAccelerator: false,
    click: () => run(id),
  });

  const commands = (menu: MenuName): Item[] =>
    COMMAND_IDS.filter((id) => COMMANDS[id].menu === menu && !inAppMenu(id)).flatMap((id) =>
      GROUP_STARTS.includes(id) ? [SEPARATOR, item(id)] : [item(id)],
    );

  const appMenu: Item = {
    role: 'appMenu',
    submenu: [
      roles('about'),
      [item('settings.open')],
      roles('services'),
      roles('hide', 'hideOthers', 'unhide'),
    ]
      .flatMap((group) => [...group, SEPARATOR])
      .concat(roles('quit')),
  };
  const exceptOnMac = (role: Item['role']) => (mac ? [] : [SEPARATOR, { role }]);

  return [
    ...(mac ? [appMenu] : []),
    { label: '&File', submenu: [...commands('File'), ...exceptOnMac('quit')] },
    { label: '&Edit', role: 'editMenu' },
    { label: '&Request', submenu: commands('Request') },
    {
      label: '&View',
      submenu: [
        ...commands('View'),
        SEPARATOR,
        ...roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'),
      ],
    },
    // Off macOS the standard Window menu binds Ctrl+W, which here closes a tab.
    mac ? { role: 'windowMenu' } : { label: '&Window', submenu: roles('minimize') },
    {
      label: '&Help',
      role: 'help',
      submenu: [...commands('Help'), { role: 'toggleDevTools' }, ...exceptOnMac('about')],
    },
  ];
}
