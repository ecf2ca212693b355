import { Field } from '../../ui/Field';
import { Select } from '../../ui/inputs';
import { type Tab, tabTitle, useTabs } from '../tabs/store';

export function TabChoice({ tab, owner }: { tab: Tab; owner: string | null }) {
  const tabs = useTabs((state) => state.tabs);
  return (
    <Field
      label="For the request"
      hint={owner && `It inherits from “${owner}”, where the token will be saved.`}
    >
      <Select
        options={tabs.map((each) => ({ value: each.id, label: tabTitle(each) }))}
        value={tab.id}
        onChange={(activeId) => useTabs.setState({ activeId })}
      />
    </Field>
  );
}
