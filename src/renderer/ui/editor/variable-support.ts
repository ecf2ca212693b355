import { VARIABLE_PATTERN } from '@shared/variables';
import { type editor, type IDisposable, languages, Range } from 'monaco-editor/editor';
import { describeVariable, nameBeingTyped, type VariableHint } from '../variables';
import styles from './CodeEditor.module.css';

/** Marks, explains and completes `{{variables}}` in an editor, until disposed. */
export function supportVariables(
  instance: editor.IStandaloneCodeEditor,
  variables: readonly VariableHint[],
): IDisposable {
  const marks = instance.createDecorationsCollection();

  function mark() {
    const matches = instance.getModel()?.findMatches(VARIABLE_PATTERN.source, false, true, true, null, true);
    marks.set(
      (matches ?? []).map(({ range, matches: groups }) => {
        const name = groups?.[1]?.trim() ?? '';
        const defined = variables.some((variable) => variable.name === name);
        const hoverMessage = { value: escapeMarkdown(describeVariable(name, variables)) };
        return {
          range,
          options: { className: defined ? styles.variable : styles.undefinedVariable, hoverMessage },
        };
      }),
    );
  }

  mark();
  const changes = instance.onDidChangeModelContent(mark);
  const completion = languages.registerCompletionItemProvider('*', {
    triggerCharacters: ['{'],
    provideCompletionItems(model, { lineNumber, column }) {
      const typed = nameBeingTyped(model.getLineContent(lineNumber).slice(0, column - 1));
      if (model !== instance.getModel() || typed === undefined) return { suggestions: [] };
      const closed = model.getLineContent(lineNumber).startsWith('}}', column - 1);
      return {
        suggestions: variables.map(({ name, value }) => ({
          label: { label: name, description: value },
          kind: languages.CompletionItemKind.Variable,
          insertText: `${name}}}`,
          range: new Range(lineNumber, column - typed.length, lineNumber, closed ? column + 2 : column),
        })),
      };
    },
  });

  return {
    dispose() {
      marks.clear();
      changes.dispose();
      completion.dispose();
    },
  };
}

function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}
