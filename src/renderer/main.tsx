import './ui/theme.css';
import { exampleRequest, SANDBOX_VARIABLE } from '@shared/example';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { installCommands } from './app/commands';
import { restoreSession } from './features/session/restore';
import { openTab } from './features/tabs/store';

installCommands();

if (!(await restoreSession())) {
  openTab({ name: 'Example: orders', request: exampleRequest(`{{${SANDBOX_VARIABLE}}}`) });
}

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
