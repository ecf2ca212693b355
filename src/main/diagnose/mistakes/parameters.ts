// Parameters that are lost, added or altered on the way to the signer.
import type { Parameter } from '@shared/trace';
import type { Change } from '../../oauth/dialect';
import { leaveOut, phpName, rename, rewriteValues } from '../../oauth/rules/collecting';
import { carried, type Scene } from '../scene';
import { addParameters, type Mistake, onlyIf } from './mistake';

const OPTIONAL = ['oauth_token', 'oauth_callback', 'oauth_verifier'];
const MOST_OAUTH_PARAMETERS = 16;

const absent = (scene: Scene, names: string[]) => names.filter((name) => carried(scene, name) === undefined);

function alsoSign(scene: Scene, wanted: (parameter: Parameter) => boolean): Change[] {
  return onlyIf(scene.parameters.some(wanted), ({ select }) => ({
    select: (parameters) => [...parameters.filter(wanted), ...select(parameters)],
  }));
}

const blankOut = (...values: string[]) => rewriteValues(({ value }) => (values.includes(value) ? '' : value));
const hasValue = ({ parameters }: Scene, pattern: RegExp) =>
  parameters.some(({ value }) => pattern.test(value));

export const PARAMETER_MISTAKES: Mistake[] = [
  {
    id: 'query-cut-at-question-mark',
    title: 'The query cut at a second ?',
    fix: 'Split the URL at its first `?` only, or send later ones as `%3F`.',
    seen: 'rarely',
    forms: ({ url }) =>
      onlyIf(Boolean(url.query?.includes('?')), ({ splitQuery }) => ({
        // OAuth parameters are appended to the query after signing, so the cut does not reach them.
        splitQuery: (query) => [
          ...splitQuery(query.slice(0, query.indexOf('?'))),
          ...splitQuery(query.slice(query.indexOf('?'))).filter(([name]) => name.startsWith('oauth_')),
        ],
      })),
  },
  {
    id: 'value-cut-at-equals',
    title: 'A value cut at its first =',
    fix: 'Split each piece of the query at its first `=` only, or send later ones as `%3D`.',
    seen: 'rarely',
    forms: () => [
      ({ splitQuery }) => ({
        splitQuery: (query) =>
          splitQuery(query).map(([name, value]) => [name, value?.split('=', 1)[0] ?? null]),
      }),
    ],
  },
  {
    id: 'realm-signed',
    title: 'The realm signed',
    fix: 'Send `realm` in the Authorization header, but keep it out of the base string.',
    seen: 'sometimes',
    forms: (scene) => alsoSign(scene, ({ name, source }) => name === 'realm' && source === 'header'),
  },
  {
    id: 'stale-signature-signed',
    title: 'An earlier oauth_signature signed',
    fix: 'Strip the old `oauth_*` parameters from a request before signing it again.',
    seen: 'rarely',
    forms: (scene) =>
      alsoSign(
        scene,
        ({ name, rawValue }) => name === 'oauth_signature' && rawValue !== scene.signature.rawValue,
      ),
  },
  {
    id: 'query-not-signed',
    title: 'The query not signed',
    fix: 'Parse the URL’s query and pass its parameters to the signer with the `oauth_*` ones.',
    seen: 'often',
    forms: () => [leaveOut(({ origin }) => origin === 'query')],
  },
  {
    id: 'realm-parameter-dropped',
    title: 'A parameter named realm not signed',
    fix: 'Leave out only the Authorization header’s `realm`. One in the query or body is an ordinary parameter.',
    seen: 'rarely',
    forms: (scene) =>
      onlyIf(
        carried(scene, 'realm') !== undefined,
        leaveOut(({ name, source }) => name === 'realm' && source !== 'header'),
      ),
  },
  {
    id: 'blank-values-dropped',
    title: 'Parameters with no value not signed',
    fix: 'Sign every parameter that is sent. Both `?flag` and `?flag=` are signed as `flag=`.',
    seen: 'sometimes',
    forms: () => [leaveOut(({ rawValue }) => rawValue === null), leaveOut(({ value }) => value === '')],
  },
  {
    id: 'nameless-parameter-dropped',
    title: 'A parameter with no name not signed',
    fix: 'Do not send a pair like `=value`, or sign it with its empty name. Parsers such as `qs` drop it.',
    seen: 'rarely',
    forms: ({ parameters }) =>
      onlyIf(
        parameters.some(({ name }) => name === ''),
        leaveOut(({ name }) => name === ''),
      ),
  },
  {
    id: 'oauth-parameter-not-signed',
    title: 'An OAuth parameter sent but not signed',
    fix: 'Settle all the `oauth_*` parameters before signing. Only `oauth_signature` is left out.',
    seen: 'sometimes',
    forms: ({ parameters }) =>
      [...new Set(parameters.map(({ name }) => name))]
        .filter((name) => /^x?oauth_/.test(name) && name !== 'oauth_signature')
        .slice(0, MOST_OAUTH_PARAMETERS)
        .map((unsigned) => leaveOut(({ name }) => name === unsigned)),
  },
  {
    id: 'falsy-values-blanked',
    title: '0 or false signed as empty',
    fix: "Turn values into strings before the signer sees them. Code like `value || ''` loses `0` and `false`.",
    seen: 'sometimes',
    forms: (scene) => [
      ...onlyIf(hasValue(scene, /^0$/), blankOut('0')),
      ...onlyIf(hasValue(scene, /^false$/), blankOut('false'), blankOut('0', 'false')),
    ],
  },
  {
    id: 'missing-value-as-word',
    title: 'A missing value signed as “undefined”',
    fix: 'Drop a parameter that has no value, or give it an empty string, before both signing and sending.',
    seen: 'sometimes',
    forms: (scene) => [
      ...['undefined', 'null', 'None'].flatMap((word) =>
        onlyIf(
          hasValue(scene, /^$/),
          rewriteValues(({ value }) => value || word),
        ),
      ),
      ...absent(scene, ['oauth_token']).map((name) => addParameters([[name, 'undefined']])),
    ],
  },
  {
    id: 'php-renamed',
    title: 'Dots and spaces in names turned into underscores',
    fix: 'PHP’s `parse_str`, `$_GET` and `$_POST` rename such parameters. Split the raw query and body yourself.',
    seen: 'sometimes',
    forms: ({ parameters }) =>
      onlyIf(
        parameters.some(({ name }) => phpName(name) !== name),
        rename(phpName),
      ),
  },
  {
    id: 'line-breaks-changed',
    title: 'Line breaks signed one way and sent another',
    fix: 'A browser posts every line break as CRLF. Convert them before signing.',
    seen: 'rarely',
    forms: (scene) =>
      ['\n', '\r\n'].flatMap((ending) =>
        onlyIf(
          hasValue(scene, /\n/),
          rewriteValues(({ value }) => value.replace(/\r?\n/g, ending)),
        ),
      ),
  },
  {
    id: 'values-trimmed',
    title: 'Values trimmed for signing but not for sending',
    fix: 'Sign exactly what is sent: trim both or neither.',
    seen: 'rarely',
    forms: () => [rewriteValues(({ value }) => value.trim())],
  },
  {
    id: 'empty-pair-signed',
    title: 'A stray ? or & signed as an empty parameter',
    fix: 'Skip empty pieces when splitting the query, or take the stray character off the URL.',
    seen: 'rarely',
    forms: ({ url }) => onlyIf(Boolean(url.query?.split('&').includes('')), addParameters([['', '']])),
  },
  {
    id: 'empty-oauth-parameter-signed',
    title: 'An empty OAuth parameter signed but not sent',
    fix: 'Leave a token, callback or verifier that you do not have out of the base string too.',
    seen: 'sometimes',
    forms: (scene) => {
      const names = absent(scene, OPTIONAL);
      return [...names.map((name) => [name]), ...(names.length > 1 ? [names] : [])].map((chosen) =>
        addParameters(chosen.map((name) => [name, ''])),
      );
    },
  },
  {
    id: 'version-signed-not-sent',
    title: 'oauth_version signed but not sent',
    fix: 'Either send `oauth_version` or leave it out of the base string.',
    seen: 'rarely',
    forms: (scene) => absent(scene, ['oauth_version']).map((name) => addParameters([[name, '1.0']])),
  },
  {
    id: 'rewrite-parameter-signed',
    title: 'A parameter added by a URL rewrite signed',
    fix: 'The web server’s rewrite rule adds it. Verify against the original request line, not the rewritten query.',
    seen: 'rarely',
    forms: ({ url }) => [url.path.slice(1), url.path].map((path) => addParameters([['q', path]])),
  },
];
