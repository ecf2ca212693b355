export function CollectionsPanel() {
  return null;
}
