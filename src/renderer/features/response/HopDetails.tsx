import type { Hop } from '@shared/exchange';
import type { Place } from '@shared/problem';
import { RevealButton } from '../../ui/RevealButton';
import { type TabItem, Tabs } from '../../ui/Tabs';
import { BodyView } from './BodyView';
import { HeadersView } from './HeadersView';
import { RawView } from './RawView';
import { TimingView } from './TimingView';

export type Section = 'body' | 'headers' | 'raw' | 'timing';

interface HopDetailsProps {
  hop: Hop;
  /** The exchange whose body can be saved. Only its last hop's is kept. */
  saveId?: string;
  section: Section;
  onSection: (section: Section) => void;
  /** What to point at. */
  place?: Place;
}

const RAW_TAB: TabItem<Section> = { value: 'raw', label: 'Raw' };

export function HopDetails({ hop, saveId, section: wanted, onSection, place }: HopDetailsProps) {
  const { response } = hop;
  const section = response ? wanted : 'raw';
  const tabs: TabItem<Section>[] = response
    ? [
        { value: 'body', label: 'Body' },
        { value: 'headers', label: 'Headers', badge: response.headers.length },
        RAW_TAB,
        { value: 'timing', label: 'Timing' },
      ]
    : [RAW_TAB];
  return (
    <Tabs
      label="Response details"
      tabs={tabs}
      value={section}
      onChange={onSection}
      actions={<RevealButton />}
    >
      {section === 'raw' && <RawView hop={hop} />}
      {response && section === 'body' && (
        <BodyView response={response} saveId={saveId} place={place?.in === 'body' ? place : undefined} />
      )}
      {response && section === 'headers' && (
        <HeadersView headers={response.headers} place={place?.in === 'header' ? place : undefined} />
      )}
      {response && section === 'timing' && <TimingView response={response} />}
    </Tabs>
  );
}
