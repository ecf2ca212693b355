// An independent search for secrets on disk: it shares no code with the redaction that it checks.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';

/** Letters and digits only, so that no percent, JSON, YAML or HTML escaping can disguise it. */
const MARK = 'zq7mark';

/** A secret with awkward characters, marked before and after them so that a leaked half is found too. */
export const plant = (name: string): string => `${MARK}${name} +/&=é"${MARK}end`;

/** For places that take only a plain token: headers, cookies, URLs. */
export const plantToken = (name: string): string => `${MARK}${name}`;

const RUNS = [
  { pattern: /[\w+/-]{12,}/g, encoding: 'base64', alignments: 4 },
  { pattern: /[0-9a-f]{16,}/gi, encoding: 'hex', alignments: 2 },
] as const;

/** The planted secrets in some bytes: as they are, as UTF-16, in base64 or in hex. */
export function marksIn(content: Buffer | string): string[] {
  const text = Buffer.from(content).toString('latin1').replaceAll('\0', '');
  const decoded = RUNS.flatMap(({ pattern, encoding, alignments }) =>
    (text.match(pattern) ?? []).flatMap((run) =>
      Array.from({ length: alignments }, (_, skip) =>
        Buffer.from(run.slice(skip), encoding).toString('latin1'),
      ),
    ),
  );
  return [
    ...new Set([text, ...decoded].flatMap((reading) => reading.match(new RegExp(`${MARK}\\w*`, 'g')) ?? [])),
  ];
}

export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** `file: mark` for each planted secret in the names and contents of the files under a folder. */
export function leaksUnder(folder: string): string[] {
  return filesUnder(folder).flatMap((path) =>
    [...marksIn(path), ...marksIn(readFileSync(path))].map((mark) => `${relative(folder, path)}: ${mark}`),
  );
}
