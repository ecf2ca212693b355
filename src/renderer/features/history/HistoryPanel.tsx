import { Eraser, GitCompareArrows, History, SearchX, Stethoscope, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { attempt } from '../../lib/ipc';
import { Button, IconButton } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { SearchInput } from '../../ui/inputs';
import { Muted } from '../../ui/labels';
import { Stack } from '../../ui/layout';
import { FailureNotice } from '../../ui/Notice';
import { clearHistory, compareEntries, diagnoseEntry, openEntry } from './actions';
import { HistoryList } from './HistoryList';
import styles from './HistoryPanel.module.css';
import { useHistorySearch } from './useHistorySearch';

export default function HistoryPanel() {
  const [query, setQuery] = useState('');
  const [chosenId, select] = useState<string>();
  const [markedId, mark] = useState<string>();
  const { entries, failure } = useHistorySearch(query);
  const selectedIndex = Math.max(0, entries?.findIndex(({ id }) => id === chosenId) ?? 0);
  const selectedId = entries?.[selectedIndex]?.id ?? '';

  function choose(id: string, alongside: boolean) {
    const other = markedId ?? (alongside ? selectedId : undefined);
    select(id);
    if (other === id) return;
    mark(undefined);
    void (other ? compareEntries(other, id) : openEntry(id));
  }

  function remove() {
    select((entries?.[selectedIndex + 1] ?? entries?.[selectedIndex - 1])?.id);
    if (markedId === selectedId) mark(undefined);
    void attempt('history.delete', { id: selectedId });
  }

  const compare = { label: 'Compare', icon: GitCompareArrows, onSelect: () => mark(selectedId) };
  const diagnose = { label: 'Diagnose', icon: Stethoscope, onSelect: () => diagnoseEntry(selectedId) };
  const menu = [
    { label: 'Open', icon: History, onSelect: () => openEntry(selectedId) },
    compare,
    diagnose,
    { label: 'Delete', icon: Trash2, danger: true, startsGroup: true, onSelect: remove },
  ];

  return (
    <section
      aria-label="Sent requests"
      className={styles.frame}
      onKeyDown={({ key }) => key === 'Escape' && mark(undefined)}
    >
      <div className={styles.search}>
        <SearchInput label="Search history" value={query} onChange={setQuery} />
        <IconButton
          icon={Eraser}
          label="Clear history…"
          disabled={entries?.length === 0}
          onClick={clearHistory}
        />
      </div>
      {failure && (
        <Stack padded>
          <FailureNotice failure={failure} />
        </Stack>
      )}
      {entries?.length === 0 && <NoEntries searching={query.trim() !== ''} />}
      {entries && entries.length > 0 && (
        <>
          <HistoryList
            {...{ entries, selectedIndex, markedId, menu }}
            onSelect={select}
            onChoose={choose}
            onDelete={remove}
          />
          <div className={styles.actions}>
            <Button
              variant="ghost"
              icon={markedId ? undefined : compare.icon}
              onClick={() => mark(markedId ? undefined : selectedId)}
            >
              {markedId ? 'Cancel' : compare.label}
            </Button>
            <span role="status">{markedId && <Muted>Choose the other</Muted>}</span>
            {!markedId && (
              <>
                <Button variant="ghost" icon={diagnose.icon} onClick={diagnose.onSelect}>
                  {diagnose.label}
                </Button>
                <IconButton icon={Trash2} label="Delete this entry" onClick={remove} />
              </>
            )}
          </div>
        </>
      )}
    </section>
  );
}

function NoEntries({ searching }: { searching: boolean }) {
  return searching ? (
    <EmptyState icon={SearchX} title="No match">
      Search by name, URL, status, problem, nonce or the start of a response.
    </EmptyState>
  ) : (
    <EmptyState icon={History} title="Nothing sent yet">
      Each request that you send appears here, to reopen or to compare with another.
    </EmptyState>
  );
}
