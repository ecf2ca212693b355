/** Takes over text pasted into the URL bar when it is a whole request. Returns whether it did. */
export function pasteRequest(_tabId: string, _text: string): boolean {
  return false;
}
