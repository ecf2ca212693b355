import { newOAuth1Auth } from '@shared/request-defaults';
import { signRequest } from '../../oauth/sign';

export const rejection = (body, status = 401) => ({ status, headers: [], body });

export const challenge = (...values) => ({
  status: 401,
  headers: values.map((value) => ['www-Authenticate', value]),
  body: '',
});

/** The characters of the raw response that a field points at. */
export function pointedAt(response, problem, name) {
  const { place } = problem.fields.find((field) => field.name === name);
  return (place.in === 'body' ? response.body : response.headers[place.index][1]).slice(
    place.start,
    place.end,
  );
}

/** A request signed with `timestamp`, and sent when this machine's clock read `now`. */
export function sentAt(now, timestamp = now) {
  const unsigned = { method: 'GET', url: 'http://example.com/a', headers: [], body: new Uint8Array() };
  const auth = newOAuth1Auth({ consumerKey: 'k', version: '' });
  const { request, trace } = signRequest(unsigned, auth, { nonce: 'n', timestamp: String(timestamp) });
  return { request: { ...request, raw: '', trace }, sentAt: now * 1000 };
}
