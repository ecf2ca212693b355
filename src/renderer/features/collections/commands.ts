import type { CommandHandlers } from '../../lib/commands';
import { activeTab } from '../tabs/store';
import { openFolder } from './actions';
import { openEnvironments, openNewCollection } from './dialogs';

export const collectionCommands = {
  'collection.new': openNewCollection,
  'collection.open': openFolder,
  'environments.open': () => openEnvironments(activeTab()?.location?.collection),
} satisfies CommandHandlers;
