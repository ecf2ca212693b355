import { Command } from 'commander';
import { description, version } from '../../../package.json';

/** Each module adds its arguments, flags and action to the command that it is given. */
const COMMANDS: Record<string, () => Promise<{ define(command: Command): void }>> = {
  sign: () => import('./commands/sign'),
  send: () => import('./commands/send'),
  inspect: () => import('./commands/inspect'),
  diagnose: () => import('./commands/diagnose'),
  sandbox: () => import('./commands/sandbox'),
  import: () => import('./commands/import'),
  run: () => import('./commands/run'),
};

export async function runProgram(args: string[]): Promise<void> {
  const program = new Command('oauth-workbench')
    .description(`${description}\nWith no arguments, opens the window. Flags after a lone -- go to Electron.`)
    .version(version)
    .exitOverride();

  // Only the command that runs is loaded. Help, and the suggestion for a typo, need them all.
  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === args[0]);
  for (const [name, load] of named.length > 0 ? named : all) (await load()).define(program.command(name));

  await program.parseAsync(args, { from: 'user' });
}
