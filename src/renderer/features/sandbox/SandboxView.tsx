export default function SandboxView() {
  return null;
}
