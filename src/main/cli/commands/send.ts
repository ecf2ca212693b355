import type { Command } from 'commander';

export function define(command: Command): void {
  command.description('sign a request and send it');
}
