import { editor, Range } from 'monaco-editor/editor';
import { use, useEffect, useEffectEvent, useRef, useState } from 'react';
import { VariablesContext } from '../variables';
import type { CodeEditorProps } from './CodeEditor';
import styles from './CodeEditor.module.css';
import { EDITOR_OPTIONS } from './monaco';
import { useModelText } from './useModelText';
import { supportVariables } from './variable-support';

interface Parts {
  instance?: editor.IStandaloneCodeEditor;
  model?: editor.ITextModel;
}

export default function MonacoEditor(props: CodeEditorProps) {
  const { label, value, onChange, placeholder, highlight } = props;
  const { language = 'plaintext', lineNumbers = true, wrap = true } = props;
  const container = useRef<HTMLDivElement>(null);
  const [{ instance, model }, setParts] = useState<Parts>({});
  const variables = use(VariablesContext);
  const readOnly = !onChange;
  const reportEdit = useEffectEvent((text: string) => onChange?.(text));

  useEffect(() => {
    if (!container.current) return;
    // The text comes in a task of its own, since the first editor is slow to make.
    const created = editor.create(container.current, { ...EDITOR_OPTIONS, model: null });
    const model = editor.createModel('');
    // A flush is our own setValue, not the user's typing.
    model.onDidChangeContent(({ isFlush }) => isFlush || reportEdit(model.getValue()));
    const timer = setTimeout(() => setParts({ instance: created, model }));
    return () => {
      clearTimeout(timer);
      created.dispose();
      model.dispose();
    };
  }, []);

  // Before the options, or a long text on its way out would be wrapped first.
  const isWhole = useModelText(model, value, readOnly);

  useEffect(() => {
    instance?.updateOptions({
      ariaLabel: label,
      placeholder,
      readOnly,
      domReadOnly: readOnly,
      lineNumbers: lineNumbers ? 'on' : 'off',
      folding: lineNumbers,
      wordWrap: wrap ? 'on' : 'off',
    });
  }, [instance, label, placeholder, readOnly, lineNumbers, wrap]);

  useEffect(() => {
    if (!model) return;
    editor.setModelLanguage(model, language);
    instance?.setModel(model);
  }, [instance, model, language]);

  useEffect(() => {
    if (!instance || !variables || readOnly) return;
    return supportVariables(instance, variables).dispose;
  }, [instance, variables, readOnly]);

  useEffect(() => {
    if (!instance || !highlight || !isWhole) return;
    const range = Range.fromPositions(positionAt(value, highlight.start), positionAt(value, highlight.end));
    const marks = instance.createDecorationsCollection([{ range, options: { className: styles.highlight } }]);
    instance.revealRangeInCenter(range, editor.ScrollType.Immediate);
    return () => marks.clear();
  }, [instance, value, highlight, isWhole]);

  return <div ref={container} className={styles.editor} />;
}

/** Counted in the text as given, since Monaco's own copy has its line endings evened out. */
function positionAt(text: string, offset: number) {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { lineNumber: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
