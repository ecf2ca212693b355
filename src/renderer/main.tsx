import './ui/theme.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { installCommands } from './app/commands';
import { reportHistoryFailures } from './features/history/failures';
import { restoreSession } from './features/session/restore';
import { openExampleTab } from './features/tabs/store';

installCommands();
reportHistoryFailures();

if (!(await restoreSession())) openExampleTab();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
