import type { Hop } from '@shared/exchange';
import { formatResponseHead } from '@shared/response-head';
import { CopyButton } from '../../ui/CopyButton';
import { Section, Stack, WireText } from '../../ui/layout';
import { useMask } from '../../ui/secrets';
import styles from './details.module.css';

export function RawView({ hop: { request, response } }: { hop: Hop }) {
  return (
    <Stack padded>
      <RawBlock
        title="Request"
        copyLabel="Copy the raw request"
        text={request.raw}
        secrets={request.secrets}
      />
      {response && (
        <RawBlock
          title="Response head"
          copyLabel="Copy the response head"
          text={formatResponseHead(response)}
        />
      )}
    </Stack>
  );
}

interface RawBlockProps {
  title: string;
  copyLabel: string;
  text: string;
  secrets?: string[];
}

function RawBlock({ title, copyLabel, text, secrets }: RawBlockProps) {
  const mask = useMask();
  return (
    <div className={styles.rawBlock}>
      <Section title={title}>
        <WireText>{mask(text, secrets).replace(/\r\n\r\n$/, '')}</WireText>
      </Section>
      <CopyButton text={text} label={copyLabel} />
    </div>
  );
}
