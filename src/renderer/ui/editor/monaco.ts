import { editor, languages } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import './features';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

// Colours only: Monaco's JSON service would flag every {{variable}} as an error, and costs a second worker.
languages.register({ id: 'json' });
languages.setLanguageConfiguration('json', {
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
});
languages.setMonarchTokensProvider('json', {
  tokenizer: {
    root: [
      [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'attribute.name'],
      [/"(?:[^"\\]|\\.)*"?/, 'string'],
      [/-?\d[\d.eE+-]*/, 'number'],
      [/true|false|null/, 'keyword'],
    ],
  },
});

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

function applyTheme(): void {
  const style = getComputedStyle(document.documentElement);
  // The build shortens #ffffff to #fff, which Monaco refuses.
  const colour = (name: string) => style.getPropertyValue(name).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const tokens = {
    '': '--text',
    'attribute.name': '--accent',
    'attribute.value': '--success',
    comment: '--text-muted',
    delimiter: '--text-muted',
    keyword: '--origin-oauth',
    metatag: '--origin-oauth',
    number: '--origin-body',
    string: '--success',
    tag: '--accent',
    type: '--origin-query',
    variable: '--origin-query',
  };
  editor.defineTheme('workbench', {
    base: darkScheme.matches ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(tokens).map(([token, name]) => ({ token, foreground: colour(name) })),
    colors: {
      'editor.background': colour('--surface'),
      'editor.foreground': colour('--text'),
      'editor.placeholder.foreground': colour('--text-muted'),
      'editorLineNumber.foreground': colour('--text-muted'),
      'editorLineNumber.activeForeground': colour('--text'),
      'editorWidget.background': colour('--surface-hover'),
      'editorWidget.foreground': colour('--text'),
      'editorWidget.border': colour('--border-strong'),
      'input.background': colour('--surface'),
      'input.foreground': colour('--text'),
      'input.border': colour('--border-strong'),
      'scrollbarSlider.background': colour('--border-strong'),
      'scrollbarSlider.hoverBackground': colour('--border-strong'),
      'scrollbarSlider.activeBackground': colour('--border-strong'),
      focusBorder: colour('--accent'),
    },
  });
  editor.setTheme('workbench');
}

applyTheme();
darkScheme.addEventListener('change', applyTheme);
document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());

export const EDITOR_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: getComputedStyle(document.documentElement).getPropertyValue('--mono'),
  fontSize: 12,
  lineHeight: 20,
  lineNumbersMinChars: 3,
  padding: { top: 8, bottom: 8 },
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  scrollbar: {
    verticalScrollbarSize: 10,
    verticalSliderSize: 6,
    horizontalScrollbarSize: 10,
    horizontalSliderSize: 6,
    useShadows: false,
    alwaysConsumeMouseWheel: false,
  },
  overviewRulerLanes: 0,
  renderLineHighlight: 'none',
  // Monaco passes only this spelling on to its models.
  ...{ 'bracketPairColorization.enabled': false },
  matchBrackets: 'near',
  tabSize: 2,
  guides: { indentation: false },
  tabFocusMode: true,
  contextmenu: false,
  fixedOverflowWidgets: true,
  quickSuggestions: false,
  wordBasedSuggestions: 'off',
};
