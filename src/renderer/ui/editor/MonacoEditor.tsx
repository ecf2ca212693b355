import { editor, Range } from 'monaco-editor/editor';
import { use, useEffect, useEffectEvent, useRef, useState } from 'react';
import { VariablesContext } from '../variables';
import type { CodeEditorProps } from './CodeEditor';
import styles from './CodeEditor.module.css';
import { EDITOR_OPTIONS } from './monaco';
import { supportVariables } from './variable-support';

const PLAIN_BRACKETS = { enabled: false, independentColorPoolPerBracketType: false };

export default function MonacoEditor(props: CodeEditorProps) {
  const { label, value, onChange, placeholder, highlight } = props;
  const { language = 'plaintext', lineNumbers = true, wrap = true } = props;
  const container = useRef<HTMLDivElement>(null);
  const [instance, setInstance] = useState<editor.IStandaloneCodeEditor>();
  const variables = use(VariablesContext);
  const readOnly = !onChange;
  const reportEdit = useEffectEvent((text: string) => onChange?.(text));

  useEffect(() => {
    if (!container.current) return;
    const created = editor.create(container.current, EDITOR_OPTIONS);
    created.getModel()?.updateOptions({ bracketColorizationOptions: PLAIN_BRACKETS });
    // A flush is our own setValue, not the user's typing.
    created.onDidChangeModelContent(({ isFlush }) => isFlush || reportEdit(created.getValue()));
    setInstance(created);
    return () => created.dispose();
  }, []);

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
    const model = instance?.getModel();
    if (!model) return;
    if (model.getValue() !== value) model.setValue(value);
    editor.setModelLanguage(model, language);
  }, [instance, value, language]);

  useEffect(() => {
    if (!instance || !variables || readOnly) return;
    return supportVariables(instance, variables).dispose;
  }, [instance, variables, readOnly]);

  useEffect(() => {
    if (!instance || !highlight) return;
    const range = Range.fromPositions(positionAt(value, highlight.start), positionAt(value, highlight.end));
    const marks = instance.createDecorationsCollection([{ range, options: { className: styles.highlight } }]);
    instance.revealRangeInCenter(range, editor.ScrollType.Immediate);
    return () => marks.clear();
  }, [instance, value, highlight]);

  return <div ref={container} className={styles.editor} />;
}

/** Counted in the text as given, since Monaco's own copy has its line endings evened out. */
function positionAt(text: string, offset: number) {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { lineNumber: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
