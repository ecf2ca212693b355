import { lazy } from 'react';
import { openDialog } from '../../ui/dialogs';
import type { Tab } from '../tabs/store';

const ImportDialog = lazy(() => import('./ImportDialog'));
const ExportDialog = lazy(() => import('./ExportDialog'));
const CopyDialog = lazy(() => import('./CopyDialog'));

export const openImport = () => openDialog(<ImportDialog />);

export const exportToPostman = ({ dir, name }: { dir: string; name: string }) =>
  openDialog(<ExportDialog dir={dir} name={name} />);

export const openCopyAs = (tab: Tab) => openDialog(<CopyDialog tab={tab} />);
