import { expect, test } from 'vitest';
import { matchesShortcut } from './shortcuts';

const press = (key, held = {}) => ({
  key,
  code: '',
  ctrlKey: false,
  metaKey: false,
  shiftKey: false,
  altKey: false,
  ...held,
});

test.each([
  ['Mod is Ctrl off macOS', press('s', { ctrlKey: true }), 'Mod+S', false, true],
  ['Mod is Cmd on macOS', press('s', { metaKey: true }), 'Mod+S', true, true],
  ['Ctrl is not Mod on macOS', press('s', { ctrlKey: true }), 'Mod+S', true, false],
  ['Shift makes another shortcut', press('O', { ctrlKey: true, shiftKey: true }), 'Mod+O', false, false],
  ['a German slash needs Shift', press('/', { ctrlKey: true, shiftKey: true }), 'Mod+/', false, true],
  ['AltGr types a character', press('[', { ctrlKey: true, altKey: true }), 'Mod+[', false, false],
  ['a Cyrillic layout works', press('ы', { ctrlKey: true, code: 'KeyS' }), 'Mod+S', false, true],
])('%s', (_, keys, shortcut, mac, matches) => {
  expect(matchesShortcut(keys, shortcut, mac)).toBe(matches);
});
