import type { Exchange } from '@shared/exchange';
import type { ReactNode } from 'react';
import { diagnoseExchange } from '../diagnose/open';
import { scopeOf } from '../environments/scope';
import { sendStateOf } from '../request/sends';
import { findTab } from '../tabs/store';
import { DiagnoseButton } from './DiagnoseButton';
import { ResponseInspector } from './ResponseInspector';

interface TabResponseProps {
  tabId: string;
  exchange: Exchange;
  progress: ReactNode;
}

/** The inspector, with what only a tab can offer: its credentials, for Diagnose. */
export default function TabResponse({ tabId, exchange, progress }: TabResponseProps) {
  function diagnose() {
    const tab = findTab(tabId);
    if (tab) diagnoseExchange(exchange, sendStateOf(tabId).draft ?? tab.request, scopeOf(tab));
  }

  const actions = <DiagnoseButton exchange={exchange} onClick={diagnose} />;
  return <ResponseInspector exchange={exchange} tabId={tabId} progress={progress} actions={actions} />;
}
