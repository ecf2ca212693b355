import type { Command } from 'commander';

export function define(command: Command): void {
  command.description('explain the OAuth problem in a response');
}
