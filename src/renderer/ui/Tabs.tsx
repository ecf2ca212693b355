import { Tabs as RadixTabs, ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import type { Option } from './inputs';
import type { Tone } from './labels';
import styles from './Tabs.module.css';

interface ChoiceProps<Value extends string> {
  /** Names the set for a screen reader. */
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

export interface TabItem<Value extends string> extends Option<Value> {
  /** A count or a word after the label. Zero shows nothing. */
  badge?: number | string;
  /** A dot that draws the eye to a problem inside. */
  flag?: Extract<Tone, 'warning' | 'danger'>;
}

interface TabsProps<Value extends string> extends ChoiceProps<Value> {
  tabs: readonly TabItem<Value>[];
  actions?: ReactNode;
  /** The content of the chosen tab. It fills the remaining height and scrolls. */
  children: ReactNode;
}

function choose<Value extends string>(options: readonly Option<Value>[], onChange: (value: Value) => void) {
  return (chosen: string) => {
    const option = options.find(({ value }) => value === chosen);
    if (option) onChange(option.value);
  };
}

export function Tabs<Value extends string>({
  label,
  tabs,
  value,
  onChange,
  actions,
  children,
}: TabsProps<Value>) {
  return (
    <RadixTabs.Root className={styles.tabs} value={value} onValueChange={choose(tabs, onChange)}>
      <div className={styles.bar}>
        <RadixTabs.List className={styles.list} aria-label={label}>
          {tabs.map((tab) => (
            <RadixTabs.Trigger key={tab.value} value={tab.value} className={styles.tab}>
              {tab.label}
              {Boolean(tab.badge) && <span className={styles.badge}>{tab.badge}</span>}
              {tab.flag && (
                <span role="img" aria-label="needs attention" className={styles.flag} data-tone={tab.flag} />
              )}
            </RadixTabs.Trigger>
          ))}
        </RadixTabs.List>
        {actions}
      </div>
      <RadixTabs.Content key={value} value={value} className={styles.panel}>
        {children}
      </RadixTabs.Content>
    </RadixTabs.Root>
  );
}

/** A small either-or switch. */
export function Segmented<Value extends string>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Value> & { options: readonly Option<Value>[] }) {
  return (
    <ToggleGroup.Root
      type="single"
      aria-label={label}
      className={styles.segmented}
      value={value}
      onValueChange={choose(options, onChange)}
    >
      {options.map((option) => (
        <ToggleGroup.Item key={option.value} value={option.value}>
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
