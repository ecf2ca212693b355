import { deferred } from '../../lib/deferred';
import { openDialog } from '../../ui/dialogs';
import type { Tab } from '../tabs/store';

const ImportDialog = deferred(() => import('./ImportDialog'));
const ExportDialog = deferred(() => import('./ExportDialog'));
const CopyDialog = deferred(() => import('./CopyDialog'));

export const openImport = () => openDialog(<ImportDialog />);

export const exportToPostman = ({ dir, name }: { dir: string; name: string }) =>
  openDialog(<ExportDialog dir={dir} name={name} />);

export const openCopyAs = (tab: Tab) => openDialog(<CopyDialog tab={tab} />);
