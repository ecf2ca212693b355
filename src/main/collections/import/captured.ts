import { isUtf8 } from 'node:buffer';
import { type Collection, type CollectionRequest, newCollection } from '@shared/collection';
import { deepEqual } from '@shared/equal';
import { mapStrings } from '@shared/map-strings';
import type { Auth, Body, RequestDraft } from '@shared/request';
import { DEFAULT_SETTINGS, newRequest } from '@shared/request-defaults';
import { chosenSignatureMethod } from '@shared/signature-methods';
import { BRACES_VARIABLE, replaceVariables, variableNames } from '@shared/variables';
import { FORM_CONTENT_TYPE, mediaType, type Pair, type WireRequest } from '@shared/wire';
import { shortened } from '@shared/words';
import { asBuffer } from '../../http/bytes';
import { isComputedHeader } from '../../http/framing';
import type { CapturedRequest } from '../../http/parse/captured';
import { parseForm } from '../../oauth/form';
import { separateAuth } from './captured-auth';
import type { Report } from './report';
import { textBody } from './request-parts';

const FORM_FIELD = /^[^\s="]+=[^\s"]*$/;

/** A captured request as one that can be edited and signed afresh. */
export function toDraft(captured: CapturedRequest, report: Report): RequestDraft {
  for (const note of captured.notes) report.warn(note);
  if (!captured.schemeKnown)
    report.warn(
      'A raw request does not say whether it used http or https. Check the URL: the scheme is signed.',
    );
  const { request, auth } = separateAuth(captured.request, report);
  const draft = newRequest({
    method: request.method,
    url: request.url,
    headers: request.headers
      .filter((header) => !isImplied(header, request.url))
      .map(([name, value]) => ({ name, value, enabled: true })),
    body: captured.describedBody ?? readBody(request, report),
    auth,
    settings: { ...DEFAULT_SETTINGS, ...captured.settings },
  });
  // A URL with a variable in it marks a template. Anywhere else, braces are what was really sent.
  if (variableNames(request.url.replace(/\?.*/s, '')).length > 0) return draft;
  return mapStrings(draft, (text) =>
    replaceVariables(text, (_, written) => `{{${BRACES_VARIABLE}}}${written.slice(2)}`),
  );
}

/** Sending works these out again. */
function isImplied([name, value]: Pair, url: string): boolean {
  return isComputedHeader(name) || (name.toLowerCase() === 'host' && url.split(/[/?]/, 3)[2] === value);
}

function readBody({ headers, body }: WireRequest, report: Report): Body {
  if (!isUtf8(body)) {
    report.warn('A binary body was dropped. Choose its file in the Body tab.');
    return { kind: 'none' };
  }
  const text = asBuffer(body).toString();
  const type = mediaType(headers);
  if (type !== FORM_CONTENT_TYPE || !text.split('&').every((field) => FORM_FIELD.test(field)))
    return textBody(text, type);
  const fields = parseForm(text).map(([name, value]) => ({ name, value, enabled: true }));
  // An escape that is not UTF-8 has no plain text to show, so such a form stays as it was encoded.
  return fields.some(({ name, value }) => /\p{Surrogate}/u.test(name + value))
    ? { kind: 'text', text }
    : { kind: 'form', fields };
}

export function toCollection(captures: CapturedRequest[], name: string, outerReport: Report): Collection {
  const secretVariables = secretNamer();
  const items = captures.map((captured): CollectionRequest => {
    const { method, url } = captured.request;
    const name = shortened(
      `${method} ${url.replace(/^[a-z]+:\/\/[^/?]*/i, '').replace(/\?.*/s, '') || '/'}`,
      80,
    );
    const report = outerReport.at(name);
    if (captured.response) report.warn('Recorded responses were dropped.');
    const draft = toDraft(captured, report);
    return {
      kind: 'request',
      name,
      description: '',
      request: { ...draft, auth: secretVariables(draft.auth, report) },
    };
  });
  // The first credentials are set once, on the collection, for every request that shares them.
  const auth = items.find(({ request }) => request.auth.kind !== 'none')?.request.auth;
  for (const { request } of items) {
    if (deepEqual(request.auth, auth)) request.auth = { kind: 'inherit' };
  }
  return newCollection(name, { items, ...(auth && { auth }) });
}

/** A signature does not give its secrets away. Each gets a variable, shared by all that use the same key or token. */
function secretNamer(): (auth: Auth, report: Report) => Auth {
  const ownersByName = new Map<string, Map<string, number>>();

  function variable(name: string, owner: string, report: Report): string {
    const owners = ownersByName.get(name) ?? new Map<string, number>();
    const number = owners.get(owner) ?? owners.size + 1;
    ownersByName.set(name, owners.set(owner, number));
    const numbered = number === 1 ? name : `${name}_${number}`;
    report.warn(`A captured request holds no secrets. Give the secret variable ${numbered} its value.`);
    return `{{${numbered}}}`;
  }

  return (auth, report) => {
    if (auth.kind !== 'oauth1' || auth.consumerSecret || auth.tokenSecret) return auth;
    if (chosenSignatureMethod(auth)?.family === 'rsa')
      return { ...auth, privateKey: variable('private_key', auth.consumerKey, report) };
    return {
      ...auth,
      consumerSecret: variable('consumer_secret', auth.consumerKey, report),
      tokenSecret: auth.token && variable('token_secret', auth.token, report),
    };
  };
}
