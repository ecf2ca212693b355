import type { ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import styles from './Split.module.css';

interface SplitProps {
  /** The user's sizes are remembered under this name. */
  id: string;
  orientation?: 'horizontal' | 'vertical';
  /** The first pane's size: pixels, which it keeps as the window is resized, or a share such as `'40%'`. */
  size?: number | string;
  /** The least size of each pane, in pixels. */
  min?: [number, number];
  /** Null leaves all the room to the second pane. */
  first: ReactNode;
  second: ReactNode;
}

/** Two panes with a handle between them. Each is a column that its content can fill with `flex: 1`. */
export function Split({ id, orientation = 'horizontal', size, min = [200, 200], first, second }: SplitProps) {
  const [firstId, secondId] = [`${id}-first`, `${id}-second`];
  const layout = useDefaultLayout({
    id: `layout-v1-${id}`,
    panelIds: first ? [firstId, secondId] : [secondId],
    onlySaveAfterUserInteractions: true,
  });
  return (
    <Group
      className={styles.split}
      orientation={orientation}
      defaultLayout={layout.defaultLayout}
      onLayoutChanged={layout.onLayoutChanged}
    >
      {first && (
        <>
          <Panel
            id={firstId}
            className={styles.panel}
            defaultSize={size}
            groupResizeBehavior={typeof size === 'number' ? 'preserve-pixel-size' : undefined}
            minSize={min[0]}
          >
            {first}
          </Panel>
          <Separator className={styles.handle} aria-label={`Resize ${id.replaceAll('-', ' ')}`} />
        </>
      )}
      <Panel id={secondId} className={styles.panel} minSize={min[1]}>
        {second}
      </Panel>
    </Group>
  );
}
