import { describeLead } from '@shared/clock';
import type { ClockOffset } from '@shared/ipc/problems';
import { Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { attempt } from '../../lib/ipc';
import { IconButton } from '../../ui/Button';
import { Muted } from '../../ui/labels';
import { Inline, Section } from '../../ui/layout';

const listOffsets = async () => (await attempt('clock.list', undefined)) ?? [];

/** The clock corrections in force, each of which can be taken back. */
export function ClockOffsets() {
  const [offsets, setOffsets] = useState<ClockOffset[]>([]);
  useEffect(() => void listOffsets().then(setOffsets), []);

  async function forget(host: string) {
    await attempt('clock.set', { host, seconds: 0 });
    setOffsets(await listOffsets());
  }

  return (
    <Section title="Clock corrections">
      {offsets.length === 0 && <Muted>None. One is offered when a server refuses a timestamp.</Muted>}
      {offsets.map(({ host, seconds }) => (
        <Inline key={host}>
          <code>{host}</code>
          <Muted>is signed {describeLead(seconds)} this machine’s clock</Muted>
          <IconButton
            icon={Trash2}
            label={`Forget the correction for ${host}`}
            onClick={() => forget(host)}
          />
        </Inline>
      ))}
    </Section>
  );
}
