/** A button at the foot of the navigation rail. */
export function SecretsStatus() {
  return null;
}
