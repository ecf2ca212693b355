export default function DiagnoseView() {
  return null;
}
