import { isDeepStrictEqual } from 'node:util';
import { invalidInput } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { secretReference } from '@shared/variables';
import { parse } from 'dotenv';
import { readText, unlessMissing } from '../../files/disk';
import { ownPath, regularFile } from '../confinement';
import { saveFile } from '../save-file';
import type { SecretSource } from './keys';

const DOTENV_FILE = '.env';
const GITIGNORE_FILE = '.gitignore';
/** The characters that double quotes cannot always hold, by the keys that stand in for them. */
const STAND_INS = { DOTENV_DOUBLE_QUOTE: '"', DOTENV_BACKSLASH: '\\' };

// The library's other parser takes quadratic time over blank lines.
const parseDotenv = (text: string) => new Map(Object.entries(parse(text, { fast: true })));

async function readIfThere(dir: string, name: string): Promise<string> {
  const path = await ownPath(dir, name);
  return (await readText(await regularFile(path), LIMITS.pasteBytes).catch(unlessMissing)) ?? '';
}

export async function readDotenv(dir: string): Promise<Map<string, string>> {
  return parseDotenv(await readIfThere(dir, DOTENV_FILE));
}

/** Reads the file once, when a secret is first asked for. */
export function dotenvSource(dir: string): SecretSource {
  let values: Promise<Map<string, string>> | undefined;
  return async (key) => {
    values ??= readDotenv(dir);
    return (await values).get(key);
  };
}

/** The format has no escapes to speak of, so each way of quoting is tried. */
function spell(key: string, value: string): string | undefined {
  const bare = /^[\w+/=.:@%-]*$/.test(value) ? [value] : [];
  const escaped = `"${value.replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
  const quoted = /[\r\n]/.test(value) ? [escaped, `'${value}'`] : [`'${value}'`, escaped];
  return (
    [...bare, ...quoted, `\`${value}\``, value]
      .map((spelling) => `${key}=${spelling}\n`)
      // A quote left open would swallow the lines after it.
      .find((candidate) => parseDotenv(`${candidate}# '\n# "\n# \`\n`).get(key) === value)
  );
}

/** Where no quoting will do, the characters that are in the way come from lines of their own. */
function spellable([key, value]: [string, string]): [string, string][] {
  if (spell(key, value)) return [[key, value]];
  const needed = Object.entries(STAND_INS).filter(([, character]) => value.includes(character));
  const spelt = needed.reduce(
    (text, [name, character]) => text.replaceAll(character, secretReference(name)),
    value,
  );
  return [[key, spelt], ...needed];
}

function assignment(key: string, value: string): string {
  const line = spell(key, value);
  if (line) return line;
  throw invalidInput(`The secret ${key} cannot be spelt in a ${DOTENV_FILE} file.`, {
    hint: 'Put a {{variable}} in its place, and give `run` the value with --var.',
  });
}

const endingInNewline = (text: string) => (text === '' || text.endsWith('\n') ? text : `${text}\n`);

export async function ignoreDotenv(dir: string): Promise<void> {
  const ignored = await readIfThere(dir, GITIGNORE_FILE);
  if (ignored.split('\n').some((line) => /^\/?\.env\*?$/.test(line.trim()))) return;
  await saveFile(dir, GITIGNORE_FILE, `${endingInNewline(ignored)}${DOTENV_FILE}\n`);
}

/** Sets these secrets and keeps the rest of the file, after making sure that git ignores it. */
export async function writeDotenv(dir: string, secrets: Record<string, string>): Promise<void> {
  const text = endingInNewline(await readIfThere(dir, DOTENV_FILE));
  const present = parseDotenv(text);
  const changed = new Map(
    Object.entries(secrets)
      .flatMap(spellable)
      .filter(([key, value]) => present.get(key) !== value),
  );
  const added = Array.from(changed, ([key, value]) => assignment(key, value)).join('');
  const kept = text.split('\n').filter((line) => !changed.has(/^([\w.-]+)=/.exec(line)?.[1] ?? ''));
  const replaced = kept.join('\n') + added;
  // An old value that spans lines has to stay. The later assignment wins.
  const isClean = isDeepStrictEqual(parseDotenv(replaced), new Map([...present, ...changed]));
  await ignoreDotenv(dir);
  await saveFile(dir, DOTENV_FILE, isClean ? replaced : text + added, 0o600);
}
