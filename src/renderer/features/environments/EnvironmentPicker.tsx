import type { CollectionOutline } from '@shared/collection-outline';
import { COMMANDS } from '@shared/commands';
import { Braces } from 'lucide-react';
import { runCommand } from '../../lib/commands';
import { attempt } from '../../lib/ipc';
import { Button, CommandButton } from '../../ui/Button';
import { Select } from '../../ui/inputs';
import { Menu } from '../../ui/Menu';
import { useCollection, useCollections } from '../collections/store';
import { findTab, updateTab, useTabs } from '../tabs/store';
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
        <VariablesMenu />
      )}
    </div>
  );
}

/** A request that is in no collection can borrow one without being saved. */
function VariablesMenu() {
  const tabId = useTabs((state) => state.activeId);
  const collections = useCollections((state) => state.collections);
  const distinct = (name: string) => collections.filter((other) => other.name === name).length === 1;
  const borrowing = collections.map(({ dir, name }) => ({
    label: `Use the variables of “${distinct(name) ? name : dir}”`,
    disabled: !tabId || Boolean(findTab(tabId)?.location?.file),
    onSelect: () => tabId && updateTab(tabId, { location: { collection: dir, folder: '', file: null } }),
  }));
  const { title, shortcut } = COMMANDS['environments.open'];
  const edit = {
    label: title,
    shortcut,
    startsGroup: borrowing.length > 0,
    onSelect: () => runCommand('environments.open'),
  };
  return (
    <Menu items={[...borrowing, edit]}>
      <Button variant="ghost" icon={Braces}>
        Variables
      </Button>
    </Menu>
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
