import type { Command } from 'commander';

export function define(command: Command): void {
  command.description('run a local OAuth 1.0a provider');
}
