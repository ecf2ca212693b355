import type { Exchange } from '@shared/exchange';
import { Stethoscope } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/Button';
import { diagnoseExchange } from '../diagnose/open';
import { scopeOf } from '../environments/scope';
import { sendStateOf } from '../request/sends';
import { findTab } from '../tabs/store';
import { ResponseInspector } from './ResponseInspector';

interface TabResponseProps {
  tabId: string;
  exchange: Exchange;
  progress: ReactNode;
}

/** The inspector, with what only a tab can offer: its credentials, for Diagnose. */
export default function TabResponse({ tabId, exchange, progress }: TabResponseProps) {
  const last = exchange.hops.at(-1);
  const rejected = exchange.problem !== null || (last?.response?.status ?? 0) >= 400;

  function diagnose() {
    const tab = findTab(tabId);
    if (tab) diagnoseExchange(exchange, sendStateOf(tabId).draft ?? tab.request, scopeOf(tab));
  }

  const actions = rejected && last?.request.trace && (
    <Button variant="ghost" icon={Stethoscope} onClick={diagnose}>
      Diagnose
    </Button>
  );
  return <ResponseInspector exchange={exchange} tabId={tabId} progress={progress} actions={actions} />;
}
