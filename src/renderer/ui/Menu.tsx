import type { LucideIcon } from 'lucide-react';
import { DropdownMenu, ContextMenu as RadixContextMenu } from 'radix-ui';
import { Fragment, type ReactElement } from 'react';
import { Keys } from './labels';
import styles from './Menu.module.css';

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  shortcut?: string;
  danger?: boolean;
  disabled?: boolean;
  /** Draws a line above it. */
  startsGroup?: boolean;
  onSelect: () => unknown;
}

interface MenuProps {
  items: readonly MenuItem[];
  /** What opens it: a button for `Menu`, any element for `ContextMenu`. */
  children: ReactElement;
}

export function Menu({ items, children }: MenuProps) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className={styles.menu} align="start" sideOffset={4} collisionPadding={8}>
          <Items parts={DropdownMenu} items={items} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function ContextMenu({ items, children }: MenuProps) {
  return (
    <RadixContextMenu.Root modal={false}>
      <RadixContextMenu.Trigger asChild>{children}</RadixContextMenu.Trigger>
      <RadixContextMenu.Portal>
        <RadixContextMenu.Content className={styles.menu} collisionPadding={8}>
          <Items parts={RadixContextMenu} items={items} />
        </RadixContextMenu.Content>
      </RadixContextMenu.Portal>
    </RadixContextMenu.Root>
  );
}

interface ItemsProps {
  parts: Pick<typeof DropdownMenu | typeof RadixContextMenu, 'Item' | 'Separator'>;
  items: readonly MenuItem[];
}

function Items({ parts: { Item, Separator }, items }: ItemsProps) {
  return items.map(({ label, icon: Icon, shortcut, danger, disabled, startsGroup, onSelect }) => (
    <Fragment key={label}>
      {startsGroup && <Separator className={styles.separator} />}
      <Item className={styles.item} data-danger={danger} disabled={disabled} onSelect={() => onSelect()}>
        {Icon && <Icon aria-hidden />}
        <span className={styles.label}>{label}</span>
        {shortcut && <Keys shortcut={shortcut} />}
      </Item>
    </Fragment>
  ));
}
