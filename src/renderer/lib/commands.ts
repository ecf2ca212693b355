import type { CommandId } from '@shared/commands';
import { useEffect } from 'react';

export type CommandHandlers = Partial<Record<CommandId, () => unknown>>;

const layers: CommandHandlers[] = [];

/** Later handlers take precedence. Returns the function that withdraws them. */
export function handleCommands(handlers: CommandHandlers): () => void {
  layers.push(handlers);
  return () => void layers.splice(layers.indexOf(handlers), 1);
}

export function runCommand(id: CommandId): void {
  layers.findLast((layer) => layer[id])?.[id]?.();
}

/** Gives a command another meaning while a view is showing, as Send has in Diagnose. */
export function useCommand(id: CommandId, handler: () => unknown): void {
  useEffect(() => handleCommands({ [id]: handler }), [id, handler]);
}
