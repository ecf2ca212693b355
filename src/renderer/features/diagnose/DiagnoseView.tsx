import { useCommand } from '../../lib/commands';
import { Split } from '../../ui/Split';
import { CapturePane } from './CapturePane';
import { ResultPane } from './result/ResultPane';
import { cancelDiagnosis, runDiagnosis } from './store';

export default function DiagnoseView() {
  useCommand('request.send', runDiagnosis);
  useCommand('request.cancel', cancelDiagnosis);
  return (
    <Split id="diagnose-panes" size="38%" min={[300, 360]} first={<CapturePane />} second={<ResultPane />} />
  );
}
