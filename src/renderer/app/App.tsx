import { type ComponentType, Suspense } from 'react';
import { deferred } from '../lib/deferred';
import { useNavigation, type ViewId } from '../lib/navigation';
import { DialogHost } from '../ui/dialogs';
import { ToastHost } from '../ui/ToastHost';
import styles from './App.module.css';
import { Rail, VIEWS } from './Rail';
import { Recovery } from './Recovery';
import { RequestsView } from './RequestsView';

const VIEW_COMPONENTS: Record<ViewId, ComponentType> = {
  requests: RequestsView,
  diagnose: deferred(() => import('../features/diagnose/DiagnoseView')),
  tokens: deferred(() => import('../features/tokens/TokensView')),
  sandbox: deferred(() => import('../features/sandbox/SandboxView')),
};

export function App() {
  const view = useNavigation((state) => state.view);
  const View = VIEW_COMPONENTS[view];
  return (
    <div className={styles.app}>
      <Recovery>
        <Rail />
        <main className={styles.main}>
          <h1 className={styles.heading}>{VIEWS[view].label}</h1>
          <Recovery key={view}>
            <Suspense>
              <View />
            </Suspense>
          </Recovery>
        </main>
        <DialogHost />
        <ToastHost />
      </Recovery>
    </div>
  );
}
