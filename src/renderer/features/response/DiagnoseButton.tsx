import type { Exchange } from '@shared/exchange';
import { Stethoscope } from 'lucide-react';
import { Button } from '../../ui/Button';

/** Shows only when a signed request was rejected. */
export function DiagnoseButton({ exchange, onClick }: { exchange: Exchange; onClick: () => void }) {
  const last = exchange.hops.at(-1);
  const rejected = exchange.problem !== null || (last?.response?.status ?? 0) >= 400;
  if (!rejected || !last?.request.trace) return null;
  return (
    <Button variant="ghost" icon={Stethoscope} onClick={onClick}>
      Diagnose
    </Button>
  );
}
