import { COMMAND_IDS } from '@shared/commands';
import { expect, test } from 'vitest';
import { menuTemplate } from './template';

test.each(['darwin', 'linux', 'win32'])('on %s every command is in the menus once, and runs', (platform) => {
  const ran = [];
  const items = menuTemplate(platform, (id) => ran.push(id)).flatMap((menu) => menu.submenu ?? []);
  for (const item of items) item.click?.();
  expect(ran.toSorted()).toEqual(COMMAND_IDS.toSorted());
  expect(items.filter((item) => item.role === 'quit')).toHaveLength(1);
  expect(items.find((item) => item.id === 'request.send').accelerator).toBe('CmdOrCtrl+Enter');
});

test('on macOS, Settings is in the application menu', () => {
  const [appMenu] = menuTemplate('darwin', () => {});
  expect(appMenu.submenu.map((item) => item.id)).toContain('settings.open');
});
