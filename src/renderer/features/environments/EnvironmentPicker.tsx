export function EnvironmentPicker() {
  return null;
}
