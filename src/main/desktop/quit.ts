import { setTimeout as delay } from 'node:timers/promises';
import { app } from 'electron';

/** A task that hangs must not keep a windowless app alive. */
const PATIENCE_MS = 10_000;

const tasks = new Set<() => unknown>();

/** Runs a task, and waits for it, after the window has closed and before the process ends. */
export function beforeQuit(task: () => unknown): void {
  tasks.add(task);
}

export function finishTasksBeforeQuit(): void {
  app.once('will-quit', async (event) => {
    event.preventDefault();
    const finished = Array.from(tasks, (task) => Promise.resolve().then(task).catch(console.error));
    await Promise.race([Promise.all(finished), delay(PATIENCE_MS)]);
    app.exit();
  });
}
