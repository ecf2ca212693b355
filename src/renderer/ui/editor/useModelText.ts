import { type editor, Range } from 'monaco-editor/editor';
import { useEffect, useState } from 'react';
import { slicesOf } from './slices';

const PAUSE_MS = 10;

/**
 * Keeps `text` in the model, and says whether all of it is there yet. Text that is only to be read goes
 * in a slice at a time, with a turn for the page between any two.
 */
export function useModelText(model: editor.ITextModel | undefined, text: string, readOnly: boolean): boolean {
  const [whole, setWhole] = useState<string>();

  useEffect(() => {
    if (!model) return;
    const [first = '', ...rest] = readOnly ? slicesOf(text) : [text];
    if (readOnly || model.getValue() !== text) model.setValue(first);
    if (rest.length === 0) return setWhole(text);
    // An interval would run two slices back to back whenever one is slow.
    let timer = setTimeout(function append() {
      const end = Range.fromPositions(model.getFullModelRange().getEndPosition());
      model.applyEdits([{ range: end, text: rest.shift() ?? '' }]);
      if (rest.length > 0) timer = setTimeout(append, PAUSE_MS);
      else setWhole(text);
    }, PAUSE_MS);
    setWhole(undefined);
    return () => clearTimeout(timer);
  }, [model, text, readOnly]);

  return whole === text;
}
