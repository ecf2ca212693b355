import { PROBLEM_CODES, type ProblemCode } from '@shared/problem';
import type { SandboxConfig } from '@shared/sandbox/config';
import { KeyRound, Play, SquareArrowOutUpRight } from 'lucide-react';
import { Button, IconButton } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { Muted } from '../../../ui/labels';
import styles from '../rows.module.css';
import { provoke, switchProblem } from './actions';
import { subjectOf } from './faults';
import { problemsSetUp, SCENARIOS } from './scenarios';

export function ProblemsPanel({ config }: { config: SandboxConfig }) {
  const subject = subjectOf(config);
  if (!subject) {
    return (
      <EmptyState icon={KeyRound} title="No access token">
        Problems are set up on the first access token and its consumer. Add one under Credentials.
      </EmptyState>
    );
  }
  const setUp = problemsSetUp(subject);
  return (
    <>
      <p className={styles.heading}>
        <Muted>
          Each is a real state of <code>{subject.consumer.key}</code>, <code>{subject.token.key}</code> or the
          server, so your own client meets it too.
        </Muted>
      </p>
      <ul className={styles.rows} aria-label="Problems">
        {PROBLEM_CODES.map((code) => (
          <ProblemRow key={code} code={code} isSetUp={setUp.includes(code)} />
        ))}
      </ul>
    </>
  );
}

function ProblemRow({ code, isSetUp }: { code: ProblemCode; isSetUp: boolean }) {
  const action = isSetUp ? 'Put back' : 'Set up';
  return (
    <li data-faulty={isSetUp}>
      <div className={styles.text}>
        <code title={code}>{code}</code>
        <Muted>{SCENARIOS[code].state}</Muted>
      </div>
      <Button
        className={styles.switch}
        aria-label={`${action} ${code}`}
        onClick={() => switchProblem(code, !isSetUp)}
      >
        {action}
      </Button>
      <IconButton icon={Play} label={`Provoke ${code}`} onClick={() => provoke(code, 'log')} />
      <IconButton
        icon={SquareArrowOutUpRight}
        label={`Provoke ${code} in a tab`}
        onClick={() => provoke(code, 'tab')}
      />
    </li>
  );
}
