import { type ComponentType, useEffect, useState } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import styles from './CodeEditor.module.css';
import { loadEditor } from './load';

export type Language = 'plaintext' | 'json' | 'xml' | 'html' | 'javascript' | 'python' | 'php' | 'shell';

export interface CodeEditorProps {
  label: string;
  value: string;
  /** Without it the text is read-only. */
  onChange?: (value: string) => void;
  language?: Language;
  placeholder?: string;
  lineNumbers?: boolean;
  wrap?: boolean;
  /** Offsets into `value` to mark and scroll to. */
  highlight?: { start: number; end: number };
}

let loaded: ComponentType<CodeEditorProps> | undefined;

/** Not `lazy`: for what that throws, V8 can parse the whole bundle again while the first response is drawn. */
function useMonacoEditor() {
  const [Editor, setEditor] = useState(() => loaded);
  const { showBoundary } = useErrorBoundary();
  useEffect(() => {
    if (Editor) return;
    loadEditor().then((module) => {
      loaded = module.default;
      setEditor(() => loaded);
    }, showBoundary);
  }, [Editor, showBoundary]);
  return Editor;
}

/** Monaco, loaded on first use. It fills its column, and Tab moves the focus out of it as usual. */
export function CodeEditor(props: CodeEditorProps) {
  const Editor = useMonacoEditor();
  return <div className={styles.frame}>{Editor && <Editor {...props} />}</div>;
}
