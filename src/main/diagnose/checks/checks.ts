// What gets a request rejected although its signature is right.

import { describeLead, describeTimestamp, USUAL_WINDOW_SECONDS } from '@shared/clock';
import type { Check } from '@shared/diagnosis';
import type { Preset } from '@shared/presets';
import { headerValue } from '@shared/wire';
import { listed } from '@shared/words';
import { repeatedProtocolParameters } from '../../oauth/collect';
import { estimateServerTime } from '../../problems/clock';
import { code } from '../report/code';
import { carried, type Scene } from '../scene';
import { checkBodyHash } from './body-hash';
import { checkProvider, presetOf } from './provider';

const ORDER = ['warn', 'unknown', 'pass'];

const about =
  (topic: string) =>
  (status: Check['status'], message: string): Check[] => [{ topic, status, message }];

export function runChecks(scene: Scene, dialectName: string, nowMs: number): Check[] {
  const preset = presetOf(scene, dialectName);
  return [
    ...checkResponse(scene),
    ...checkClock(scene, preset, nowMs),
    ...checkNonce(scene),
    ...checkRealm(scene),
    ...checkBodyHash(scene),
    ...checkProxy(scene),
    ...checkProtocol(scene),
    ...checkSecrets(scene),
    ...checkProvider(scene, preset),
  ].sort((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
}

function checkResponse({ problem }: Scene): Check[] {
  if (!problem || problem.code === 'signature_invalid') return [];
  const advice = problem.advice ? ` It advises: ${code(problem.advice)}` : '';
  return about('Response')(
    'warn',
    `The server’s complaint is ${code(problem.code)}, not the signature.${advice}`,
  );
}

function checkClock(scene: Scene, preset: Preset | undefined, nowMs: number): Check[] {
  const clock = about('Clock');
  const timestamp = carried(scene, 'oauth_timestamp');
  if (timestamp === undefined)
    return scene.method.family === 'plaintext' ? [] : clock('warn', 'There is no `oauth_timestamp`.');
  if (!/^\d+$/.test(timestamp))
    return clock('warn', `The timestamp ${code(timestamp)} is not a whole number of seconds.`);
  if (timestamp.length > 11)
    return clock(
      'warn',
      `The timestamp ${code(timestamp)} is in milliseconds or finer. It must be in seconds.`,
    );

  const seconds = Number(timestamp);
  const range = scene.problem?.acceptableTimestamps;
  const serverTime = scene.response && estimateServerTime(scene.response.headers, range);
  const lead = seconds - (serverTime ?? nowMs / 1000);
  const inWindow = range
    ? seconds >= range[0] && seconds <= range[1]
    : Math.abs(lead) <= (preset?.windowSeconds ?? USUAL_WINDOW_SECONDS);
  const reference = serverTime === undefined ? 'this machine’s clock' : 'the server’s clock';
  const reading = `The timestamp, ${describeTimestamp(seconds)}, ${Math.round(lead) === 0 ? 'matches' : `is ${describeLead(lead)}`} ${reference}.`;
  if (inWindow) return clock('pass', reading);
  const caveat =
    serverTime === undefined && lead < 0
      ? ' That is no fault if the capture is that old, but it cannot be sent again.'
      : '';
  return clock('warn', `${reading} Servers refuse one so far off.${caveat}`);
}

function checkNonce(scene: Scene): Check[] {
  const nonce = about('Nonce');
  if (carried(scene, 'oauth_nonce')) {
    return nonce(
      'unknown',
      'Only the server knows whether it was used before. A retry or a redirect must be signed anew.',
    );
  }
  return scene.method.family === 'plaintext' ? [] : nonce('warn', '`oauth_nonce` is missing or empty.');
}

function checkRealm({ parameters, response }: Scene): Check[] {
  const realm = about('Realm');
  const sent =
    parameters.find(({ name, source }) => name === 'realm' && source === 'header')?.rawValue ?? undefined;
  const asked = /\brealm="([^"]+)"/i.exec(
    headerValue(response?.headers ?? [], 'www-authenticate') ?? '',
  )?.[1];
  if (sent === undefined) {
    const named = asked ? `, but the server names ${code(asked)}` : '';
    return realm('unknown', `None is sent${named}. Most servers ignore it; NetSuite requires it.`);
  }
  if (!asked)
    return realm('unknown', `${code(sent)} is sent. A server that checks it wants the exact spelling.`);
  return sent === asked
    ? realm('pass', `${code(sent)} is the one that the server names.`)
    : realm('warn', `The realm ${code(sent)} is sent, but the server names ${code(asked)}.`);
}

function checkProxy({ request: { headers }, url }: Scene): Check[] {
  const proxy = about('Proxy');
  const signs = ['x-forwarded-proto', 'x-forwarded-host', 'x-forwarded-for', 'forwarded', 'via'].filter(
    (name) => headerValue(headers, name),
  );
  const condition = `The server must rebuild the URL as ${code(`${url.scheme}://${url.host}${url.port ? `:${url.port}` : ''}${url.path}`)}`;
  return signs.length > 0
    ? proxy(
        'warn',
        `The request passed through a proxy (${listed(signs.map(code))}). ${condition}, not as it reached it.`,
      )
    : proxy('unknown', `${condition}. A proxy that changes the scheme, host or path breaks that.`);
}

function checkProtocol(scene: Scene): Check[] {
  const { parameters, signature, method } = scene;
  const warnIf = (applies: unknown, message: string) => (applies ? about('Protocol')('warn', message) : []);
  const [repeated] = repeatedProtocolParameters(parameters);
  const stranger = parameters.find(
    ({ name, source }) => source === 'header' && !/^(?:realm$|x?oauth_|x_auth_)/.test(name),
  );
  const version = carried(scene, 'oauth_version') ?? '1.0';
  const declared = carried(scene, 'oauth_signature_method') ?? '';
  return [
    ...warnIf(!carried(scene, 'oauth_consumer_key'), '`oauth_consumer_key` is missing or empty.'),
    ...warnIf(repeated, `${code(repeated?.name ?? '')} is sent more than once, which servers refuse.`),
    ...warnIf(
      stranger,
      `${code(stranger?.name ?? '')} is in the Authorization header, where only OAuth’s own parameters belong. Servers disagree on whether to sign it.`,
    ),
    ...warnIf(
      version !== '1.0',
      `\`oauth_version\` is ${code(version)}. It must be \`1.0\`, even for OAuth 1.0a.`,
    ),
    ...warnIf(
      declared !== method.name,
      `The signature method is spelt ${code(declared)}, not ${code(method.name)}.`,
    ),
    ...warnIf(
      signature.source === 'header' && signature.rawValue?.includes('+'),
      'The signature is not percent-encoded in the header. Many servers read its `+` as a space.',
    ),
    ...warnIf(
      /^https?%3A/i.test(carried(scene, 'oauth_callback') ?? ''),
      '`oauth_callback` is percent-encoded twice.',
    ),
    ...warnIf(
      parameters.some(({ origin, rawValue }) => origin !== 'oauth' && /[!*'()]/.test(rawValue ?? '')),
      "A value is sent with one of `! * ' ( )` unescaped. That is legal, but some servers then fail to verify it.",
    ),
  ];
}

function checkSecrets({ secrets: { consumerSecret, tokenSecret }, method }: Scene): Check[] {
  const padded =
    method.family !== 'rsa' && [consumerSecret, tokenSecret].some((secret) => secret !== secret.trim());
  return padded
    ? about('Secrets')('warn', 'A secret given here starts or ends with whitespace, and was used as it is.')
    : [];
}
