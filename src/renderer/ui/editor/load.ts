/**
 * Taken whole, Monaco holds up the page for several hundred milliseconds. Each of these builds on those
 * before it, so the bundler makes it a file of its own, and the page gets a turn between any two.
 */
const LAYERS = [
  () => import('monaco-editor/editor/common/model/textModel'),
  () => import('monaco-editor/editor/browser/view'),
  () => import('monaco-editor/editor/browser/widget/codeEditor/codeEditorWidget'),
  () => import('monaco-editor/platform/list/browser/listService'),
  () => import('monaco-editor/editor/standalone/browser/standaloneServices'),
  () => import('monaco-editor/editor/browser/widget/diffEditor/diffEditorWidget'),
  () => import('monaco-editor/editor'),
  () => import('monaco-editor/features/hover/register'),
  () => import('monaco-editor/features/suggest/register'),
  () => import('monaco-editor/editor/contrib/suggest/browser/suggestController'),
  () => import('./features'),
  () => import('./monaco'),
];

export async function loadEditor() {
  for (const loadLayer of LAYERS) {
    await new Promise((resolve) => setTimeout(resolve));
    await loadLayer();
  }
  return import('./MonacoEditor');
}
