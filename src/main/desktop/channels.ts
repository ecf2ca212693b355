/** The only two IPC channels: calls from the window, and events to it. */
export const CALL_CHANNEL = 'workbench:call';
export const EVENT_CHANNEL = 'workbench:event';
