export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const MAC_SYMBOLS: Record<string, string> = { Mod: '⌘', Ctrl: '⌃', Shift: '⇧', Enter: '↩' };

const isMac = () => window.workbench.platform === 'darwin';

export function shortcutKeys(shortcut: string, mac = isMac()): string[] {
  return shortcut.split('+').map((key) => (mac ? (MAC_SYMBOLS[key] ?? key) : key.replace('Mod', 'Ctrl')));
}

export function matchesShortcut(press: KeyPress, shortcut: string, mac = isMac()): boolean {
  const keys = shortcut.replace('Mod', mac ? 'Meta' : 'Ctrl').split('+');
  const key = keys.at(-1) ?? '';
  // Many layouts need Shift to type a digit or a punctuation mark.
  const shiftMatters = /^[a-z]/i.test(key);
  return (
    typedKey(press).toLowerCase() === key.toLowerCase() &&
    press.ctrlKey === keys.includes('Ctrl') &&
    press.metaKey === keys.includes('Meta') &&
    (!shiftMatters || press.shiftKey === keys.includes('Shift')) &&
    !press.altKey
  );
}

/** On a layout without Latin letters, the key's position stands in for its character. */
function typedKey({ key, code }: KeyPress): string {
  return key.charCodeAt(0) > 0x7f ? code.replace(/^(Key|Digit)/, '') : key;
}
