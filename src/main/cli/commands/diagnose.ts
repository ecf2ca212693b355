import type { Command } from 'commander';

export function define(command: Command): void {
  command.description('find out why a captured request is rejected');
}
