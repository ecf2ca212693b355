import { lazy, Suspense } from 'react';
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

const MonacoEditor = lazy(loadEditor);

/** Monaco, loaded on first use. It fills its column, and Tab moves the focus out of it as usual. */
export function CodeEditor(props: CodeEditorProps) {
  return (
    <div className={styles.frame}>
      <Suspense>
        <MonacoEditor {...props} />
      </Suspense>
    </div>
  );
}
