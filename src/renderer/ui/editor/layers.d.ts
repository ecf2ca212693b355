// Monaco's inner modules come without types, and are imported only to load them early.
declare module 'monaco-editor/editor/*';
declare module 'monaco-editor/platform/*';
