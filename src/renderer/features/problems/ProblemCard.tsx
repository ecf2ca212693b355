import type { Exchange } from '@shared/exchange';
import type { Place, Problem } from '@shared/problem';
import { problemFacts, problemFindings, problemNotes } from '@shared/problem-facts';
import { problemGuide, RETRY_ADVICE } from '@shared/problem-guide';
import { counted, shortened } from '@shared/words';
import { CircleAlert } from 'lucide-react';
import { Badge } from '../../ui/labels';
import { Disclosure } from '../../ui/layout';
import { useMask } from '../../ui/secrets';
import { PutBackOffer } from '../sandbox/problems/PutBackOffer';
import { BareRejection } from './BareRejection';
import { BaseStringComparisonView } from './BaseStringComparisonView';
import { FactList } from './FactList';
import styles from './ProblemCard.module.css';
import { ReportFields } from './ReportFields';
import { Remedies } from './remedies/Remedies';

interface ProblemCardProps {
  exchange: Exchange;
  /** The tab that sent the request, which most remedies change. */
  tabId?: string;
  /** Sends the request again, when no tab did. */
  onRetry?: () => void;
  /** Shows a stretch of the raw response. */
  onLocate?: (place: Place) => void;
}

/** What the server objected to, why that usually happens, and what can be done about it. */
export function ProblemCard({ exchange, tabId, onRetry, onLocate }: ProblemCardProps) {
  const { problem } = exchange;
  const mask = useMask();
  if (!problem) return <BareRejection exchange={exchange} />;
  const { title, meaning, retry } = problemGuide(problem.code);
  const sent = exchange.hops.at(-1)?.request;

  return (
    <section className={styles.card} aria-label="Problem">
      <header>
        <CircleAlert aria-hidden />
        <div role="alert">
          <h3>{title}</h3>
          <code>{shortened(problem.code, 200)}</code>
          {problem.inferred && <Badge tone="warning">Inferred from {problem.inferred.from}</Badge>}
        </div>
      </header>
      <div className={styles.body}>
        <p>
          {meaning} {RETRY_ADVICE[retry]}
        </p>
        <Sentences
          className={styles.findings}
          sentences={problemFindings(problem).map((text) => mask(text))}
        />

        {sent && <Remedies problem={problem} sent={sent} tabId={tabId} onRetry={onRetry} />}
        {sent && tabId && <PutBackOffer code={problem.code} url={sent.url} tabId={tabId} />}
        <FactList facts={problemFacts(problem, mask)} />
        <Sentences className={styles.notes} sentences={problemNotes(problem)} />
        <Evidence key={exchange.id} problem={problem} onLocate={onLocate} />
      </div>
    </section>
  );
}

function Evidence({ problem, onLocate }: { problem: Problem } & Pick<ProblemCardProps, 'onLocate'>) {
  const { causes } = problemGuide(problem.code);
  const { comparison, fields } = problem;
  const differences = comparison?.differences.length;
  return (
    <div className={styles.evidence}>
      {comparison && (
        <Disclosure title="Both base strings" summary={differences ? 'They differ' : 'Identical'}>
          <BaseStringComparisonView comparison={comparison} tableOnly />
        </Disclosure>
      )}
      <Disclosure title="Likely causes" summary={causes[0]}>
        <Sentences sentences={causes} />
      </Disclosure>
      <Disclosure title="In the response" summary={counted(fields.length, 'field')}>
        <ReportFields fields={fields} onLocate={onLocate} />
      </Disclosure>
    </div>
  );
}

function Sentences({ sentences, className }: { sentences: string[]; className?: string }) {
  if (sentences.length === 0) return null;
  return (
    <ul className={className}>
      {[...new Set(sentences)].map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
    </ul>
  );
}
