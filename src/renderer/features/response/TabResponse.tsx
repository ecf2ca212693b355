import type { Exchange } from '@shared/exchange';
import type { ReactNode } from 'react';
import { ResponseInspector } from './ResponseInspector';

interface TabResponseProps {
  tabId: string;
  exchange: Exchange;
  progress: ReactNode;
}

/** The inspector, with what only a tab can offer: its credentials, for Diagnose. */
export default function TabResponse({ tabId, exchange, progress }: TabResponseProps) {
  return <ResponseInspector exchange={exchange} tabId={tabId} progress={progress} />;
}
