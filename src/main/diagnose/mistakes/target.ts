// The method and the base URI (RFC 5849 §3.4.1.2).
import { headerValue } from '@shared/wire';
import type { Change } from '../../oauth/dialect';
import { percentDecode, percentEncode } from '../../oauth/percent';
import { leaveOut, rewriteValues } from '../../oauth/rules/collecting';
import { defaultPort, type UrlParts } from '../../oauth/url';
import { otherScheme, type Scene } from '../scene';
import { type Mistake, onlyIf } from './mistake';

const USUAL_METHODS = ['GET', 'POST', 'PUT'];
/** These are sent as POST by clients that override the method in a header or parameter. */
const TUNNELLED_METHODS = ['PATCH', 'DELETE'];

const editPath =
  (edit: (path: string, url: UrlParts) => string): Change =>
  ({ path }) => ({ path: (url) => edit(path(url), url) });

const editOrigin =
  (edit: (url: UrlParts) => Partial<UrlParts>): Change =>
  ({ origin }) => ({ origin: (url) => origin({ ...url, ...edit(url) }) });

const withPort =
  (port: (url: UrlParts) => string): Change =>
  ({ origin }) => ({ origin: (url) => `${origin({ ...url, port: null })}:${port(url)}` });

const together =
  (first: Change, second: Change): Change =>
  (dialect) => ({ ...first(dialect), ...second(dialect) });

function asTyped({ url }: Scene): Change[] {
  const typed =
    (userinfo: string | null): Change =>
    ({ origin }) => ({
      origin: (parts) => {
        const port = /:\d+$/.exec(origin(parts))?.[0] ?? '';
        return `${parts.scheme}://${userinfo === null ? '' : `${userinfo}@`}${parts.host}${port}`;
      },
    });
  const origins = [typed(null), ...onlyIf(url.userinfo !== null, typed(url.userinfo))];
  if (url.fragment === null) return origins;
  const fragment = editPath((path) => `${path}#${url.fragment}`);
  return [...origins, fragment, ...origins.map((origin) => together(origin, fragment))];
}

function queryInUri({ url }: Scene): Change[] {
  // OAuth parameters are appended to the query after signing.
  const query = url.query
    ?.split('&')
    .filter((piece) => !piece.startsWith('oauth_'))
    .join('&');
  const kept = editPath((path) => `${path}?${query}`);
  return onlyIf(
    Boolean(query),
    kept,
    together(
      kept,
      leaveOut(({ origin }) => origin === 'query'),
    ),
  );
}

function trailingWhitespace({ parameters }: Scene): Change[] {
  const last = parameters.findLast(({ origin }) => origin === 'query');
  return [' ', '\n'].flatMap((space) => [
    editPath((path) => path + space),
    last
      ? rewriteValues(({ name, value }) =>
          name === last.name && value === last.value ? value + space : value,
        )
      : editPath((path) => path + percentEncode(space)),
  ]);
}

function otherHosts({ url, request: { headers } }: Scene): Change[] {
  const forwarded = headerValue(headers, 'x-forwarded-host')?.split(',')[0]?.trim();
  const prefix = headerValue(headers, 'x-forwarded-prefix') ?? '';
  const [, host = url.host, port = null] = /^(.+?)(?::(\d+))?$/.exec(forwarded ?? '') ?? [];
  const isName = /\.[a-z]+$/i.test(url.host);
  const viaProxy = together(
    editOrigin(() => ({ host, port })),
    editPath((path) => prefix + path),
  );
  return [
    ...onlyIf(Boolean(forwarded || prefix), viaProxy),
    ...onlyIf(
      isName,
      editOrigin(({ host }) => ({ host: /^www\./i.test(host) ? host.slice(4) : `www.${host}` })),
    ),
  ];
}

export const OTHER_URL: Mistake = {
  id: 'other-url',
  title: 'Signed for a different URL',
  fix: 'Sign the URL that the server takes for its own. Look for a redirect, a proxy or a rewrite between the two.',
  seen: 'sometimes',
  forms: otherHosts,
};

export const OTHER_SCHEME: Mistake = {
  id: 'other-scheme',
  title: 'http on one side and https on the other',
  fix: 'Sign with the scheme that the server sees. Behind a proxy that ends TLS, make the server trust `X-Forwarded-Proto`.',
  seen: 'often',
  forms: ({ url }) => [editOrigin(() => ({ scheme: otherScheme(url) }))],
};

export const TARGET_MISTAKES: Mistake[] = [
  {
    id: 'other-method',
    title: 'Signed with one method and sent with another',
    fix: 'Give the signer the method that is really sent. Some clients switch to POST when there is a body, or to GET after a redirect.',
    seen: 'sometimes',
    forms: ({ request }) =>
      [...USUAL_METHODS, ...(request.method === 'POST' ? TUNNELLED_METHODS : [])].map((method) => () => ({
        method: () => method,
      })),
  },
  {
    id: 'lower-case-method',
    title: 'The method in lower case',
    fix: 'Write the method in upper case in the base string.',
    seen: 'rarely',
    forms: () => [({ method }) => ({ method: (given) => method(given).toLowerCase() })],
  },
  {
    id: 'default-port-kept',
    title: 'A default port kept in the URI',
    fix: 'Leave out port 80 for http and 443 for https.',
    seen: 'often',
    forms: () => [
      withPort(({ scheme }) => defaultPort(scheme)),
      withPort((url) => defaultPort(otherScheme(url))),
    ],
  },
  {
    id: 'port-dropped',
    title: 'The port left out of the URI',
    fix: 'Keep any port but the scheme’s default.',
    seen: 'often',
    forms: () => [editOrigin(() => ({ port: null }))],
  },
  {
    id: 'empty-path',
    title: 'An empty path not turned into /',
    fix: 'Sign `https://host/` when the URL has no path.',
    seen: 'sometimes',
    forms: () => [editPath((path) => (path === '/' ? '' : path))],
  },
  {
    id: 'trailing-slash',
    title: 'The trailing slash differs',
    fix: 'Sign the path exactly as it is sent. A redirect or a base URL setting may have added or removed the slash.',
    seen: 'rarely',
    forms: () => [editPath((path) => (path.endsWith('/') ? path.slice(0, -1) || '/' : `${path}/`))],
  },
  {
    id: 'path-lower-cased',
    title: 'The path turned to lower case',
    fix: 'Lower-case only the scheme and the host.',
    seen: 'sometimes',
    forms: () => [editPath((path) => path.toLowerCase())],
  },
  {
    id: 'path-parameters-dropped',
    title: 'Path parameters after ; left out',
    fix: 'Keep `;name=value` in the path. Python’s `urlparse` splits it off; `urlsplit` does not.',
    seen: 'sometimes',
    forms: () => [
      editPath((path) => {
        const start = path.indexOf(';', path.lastIndexOf('/'));
        return start < 0 ? path : path.slice(0, start);
      }),
      editPath((path) => path.replace(/;[^/]*/g, '')),
    ],
  },
  {
    id: 'path-decoded',
    title: 'The path decoded before signing',
    fix: 'Sign the path as it is on the wire, escapes and all, so that `%20` ends up as `%2520`.',
    seen: 'sometimes',
    forms: () => [
      editPath(percentDecode),
      editPath((path) =>
        path
          .split(/(%2F)/i)
          .map((part, index) => (index % 2 ? part : percentDecode(part)))
          .join(''),
      ),
    ],
  },
  {
    id: 'path-marks-escaped',
    title: "! * ' ( ) in the path escaped twice",
    fix: 'Do not escape the path before building the base string. It is encoded once there.',
    seen: 'rarely',
    forms: () => [editPath((path) => path.replace(/[!*'()]/g, percentEncode))],
  },
  {
    id: 'path-encoded-again',
    title: 'The path encoded one time too many',
    fix: 'Use the path as it is on the wire. It is encoded once more in the base string, and no more.',
    seen: 'rarely',
    forms: () => [
      editPath((path) => path.replaceAll('%', '%25')),
      editPath((path) => path.replace(/[^/]+/g, percentEncode)),
    ],
  },
  {
    id: 'query-in-uri',
    title: 'The query left in the base URI',
    fix: 'Cut the URL at the `?`, and sign the query’s pairs as parameters.',
    seen: 'sometimes',
    forms: queryInUri,
  },
  {
    id: 'url-as-typed',
    title: 'The URL signed as it was typed',
    fix: 'Lower-case the scheme and host, and leave out any user name, password and fragment.',
    seen: 'sometimes',
    forms: asTyped,
  },
  {
    id: 'url-trailing-whitespace',
    title: 'Whitespace after the URL signed',
    fix: 'Trim the URL. The HTTP client did, but the signer did not.',
    seen: 'rarely',
    forms: trailingWhitespace,
  },
  OTHER_URL,
  // Last, so that the rules above see the scheme that was signed.
  OTHER_SCHEME,
];
