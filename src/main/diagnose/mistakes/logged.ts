// Mistakes that cannot be guessed, and take their details from a logged or echoed base string.
import { percentDecode } from '../../oauth/percent';
import { leaveOut, rewriteValues } from '../../oauth/rules/collecting';
import { splitBaseString } from '../../problems/compare/split';
import type { Scene } from '../scene';
import { addParameters, type Mistake, onlyIf } from './mistake';
import { OTHER_URL } from './target';

/** Each logged base string, with its pairs decoded by exactly the two right passes. */
function readLogs({ logged }: Scene) {
  return logged.map(({ baseString }) => {
    const { uri, pairs } = splitBaseString(baseString);
    return {
      uri: uri.text,
      pairs: pairs.map(({ text }) => {
        const [name = '', ...value] = text.split('=');
        return [percentDecode(name), percentDecode(value.join('='))] as const;
      }),
    };
  });
}

export const LOGGED_MISTAKES: Mistake[] = [
  {
    ...OTHER_URL,
    forms: (scene) =>
      readLogs(scene).map(({ uri }) => () => ({ origin: () => uri, path: () => '' })),
  },
  {
    id: 'parameter-signed-not-sent',
    title: 'A parameter signed but not sent',
    fix: 'Sign only what goes on the wire. Look for an unticked row, a default, or a body that was never attached.',
    seen: 'sometimes',
    forms: (scene) => {
      const sent = new Set(scene.parameters.map(({ name }) => name));
      return readLogs(scene).flatMap(({ pairs }) => {
        const unsent = pairs.filter(([name]) => !sent.has(name));
        return onlyIf(unsent.length > 0, addParameters(unsent));
      });
    },
  },
  {
    id: 'parameter-sent-not-signed',
    title: 'A parameter sent but not signed',
    fix: 'Add every parameter before signing. Look for one that the HTTP client or a middleware appends later.',
    seen: 'sometimes',
    forms: (scene) =>
      readLogs(scene).map(({ pairs }) => {
        const signed = new Map(pairs);
        return leaveOut(({ name }) => !signed.has(name));
      }),
  },
  {
    id: 'value-changed-after-signing',
    title: 'One value signed and another sent',
    fix: 'Work out each value once, and use it for both. A nonce or timestamp is often generated twice.',
    seen: 'sometimes',
    forms: (scene) =>
      readLogs(scene).map(({ pairs }) => {
        const signed = new Map(pairs);
        const unchanged = new Set(pairs.map((pair) => JSON.stringify(pair)));
        return rewriteValues(({ name, value }) =>
          unchanged.has(JSON.stringify([name, value])) ? value : (signed.get(name) ?? value),
        );
      }),
  },
];

/** The last resort: the logged base string gives the signature, though no known mistakes give it. */
export const OTHER_BASE_STRING: Mistake = {
  id: 'other-base-string',
  title: 'A different base string signed',
  fix: 'Make each part match the right base string. The comparison shows where they differ.',
  seen: 'rarely',
  forms: ({ logged }) =>
    logged.map(({ baseString }) => {
      const [method = '', uri = '', ...rest] = baseString.split('&');
      const parts = { method, uri, parameters: rest.join('&') };
      return () => ({ encodePart: (_, part) => parts[part] });
    }),
  where: () =>
    'The logged base string gives this signature, but no combination of known mistakes gives that base string.',
};
