import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from './lib/shell.js';

const besideOauth = readdirSync(join(ROOT, 'src/main'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'oauth')
  .map(({ name }) => name);

const FORBIDDEN = [
  ['shared', 'node:fs'],
  ['shared', 'electron'],
  ['shared', '../main/oauth/sign'],
  ['shared/ipc', '../../renderer/ui/button'],
  ['renderer/app', 'node:crypto'],
  ['renderer/app', 'electron'],
  ['renderer/app', '../../main/oauth/sign'],
  ['main/http', 'electron'],
  ['main/http', 'electron/main'],
  ['main/http', '../desktop/events'],
  ['main/http/parse', '../../cli/io'],
  ['main/http', '../../renderer/ui/button'],
  ['main/oauth', 'electron'],
  ['main/oauth', 'node:fs/promises'],
  ['main/oauth', 'node:http'],
  ...besideOauth.map((folder) => ['main/oauth', `../${folder}/anything`]),
  ['main/cli', 'electron'],
  ['main/cli/commands', '../../desktop/paths'],
  ['main/desktop', '../cli/io'],
  ['main/desktop', '../../renderer/ui/button'],
];

const ALLOWED = [
  ['shared/ipc', '../failure'],
  ['renderer/app', '@shared/commands'],
  ['main/oauth', 'node:crypto'],
  ['main/oauth', '@shared/wire'],
  ['main/http', '../oauth/sign'],
  ['main/cli', '../http/client'],
  ['main/desktop', 'electron'],
];

test('the linter rejects exactly the imports that point the wrong way', () => {
  const project = mkdtempSync(join(tmpdir(), 'oauth-workbench-lint-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  cpSync(join(ROOT, 'biome.json'), join(project, 'biome.json'));

  const imports = [...FORBIDDEN, ...ALLOWED];
  imports.forEach(([folder, specifier], index) => {
    const path = join(project, 'src', folder, `case-${index}.ts`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `import { thing } from '${specifier}';\n\nthing();\n`);
  });

  const biome = join(ROOT, 'node_modules/@biomejs/biome/bin/biome');
  const args = [biome, 'lint', 'src', '--vcs-enabled=false', '--reporter=github', '--max-diagnostics=none'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  const errors = stdout
    .split('\n')
    .filter((line) => /^::error .*no(RestrictedImports|NodejsModules)/.test(line));

  expect(status).toBe(1);
  expect(imports.filter((_, index) => errors.some((line) => line.includes(`case-${index}.ts`)))).toEqual(
    FORBIDDEN,
  );
});
