import type { CollectionOutline } from '@shared/collection-outline';
import { Braces } from 'lucide-react';
import { runCommand } from '../../lib/commands';
import { attempt } from '../../lib/ipc';
import { Button, CommandButton, commandTip } from '../../ui/Button';
import { Select } from '../../ui/inputs';
import { useCollection } from '../collections/store';
import { useTabs } from '../tabs/store';
import styles from './environments.module.css';

/** Chooses the environment for the collection of the request in view. */
export function EnvironmentPicker() {
  const dir = useTabs(({ tabs, activeId }) => tabs.find(({ id }) => id === activeId)?.location?.collection);
  const collection = useCollection(dir);
  return (
    <div className={styles.picker}>
      {collection ? (
        <>
          <EnvironmentSelect collection={collection} />
          <CommandButton command="environments.open" icon={Braces} />
        </>
      ) : (
        <Button
          variant="ghost"
          icon={Braces}
          title={commandTip('environments.open')}
          onClick={() => runCommand('environments.open')}
        >
          Variables
        </Button>
      )}
    </div>
  );
}

export function EnvironmentSelect({
  collection,
  disabled,
}: {
  collection: CollectionOutline;
  disabled?: boolean;
}) {
  const { dir, environments, environment } = collection;
  const options = [
    { value: '', label: 'No environment' },
    ...environments.map(({ name }) => ({ value: name, label: name })),
  ];
  if (environment && !options.some(({ value }) => value === environment)) {
    options.push({ value: environment, label: `${environment} (missing)` });
  }
  return (
    <Select
      aria-label="Environment"
      className={styles.select}
      disabled={disabled}
      options={options}
      value={environment ?? ''}
      onChange={(name) => attempt('collections.useEnvironment', { dir, name: name || null })}
    />
  );
}
