import { DEFAULT_NETWORK_SETTINGS, type NetworkSettings } from '@shared/network';
import type { OAuth1Auth, RequestDraft, RequestSettings, Row } from '@shared/request';
import { DEFAULT_SETTINGS, newOAuth1Auth, newRequest } from '@shared/request-defaults';
import type { ResolvedRequest, SendOptions } from '../context';
import { readRequestFile } from '../file-cache';
import { previewRequest } from '../preview';
import { sendRequest } from '../send';

type Fields = Partial<Omit<RequestDraft, 'settings'>> & { settings?: Partial<RequestSettings> };

export const STAMP = { nonce: 'n0nce', timestamp: '1700000000' };

export const row = (name: string, value: string, enabled = true): Row => ({ name, value, enabled });

export function oauth(fields: Partial<OAuth1Auth> = {}): OAuth1Auth {
  return newOAuth1Auth({
    consumerKey: 'ck',
    consumerSecret: 'cs',
    token: 'tk',
    tokenSecret: 'ts',
    ...fields,
  });
}

export function resolved({ settings, ...fields }: Fields): ResolvedRequest {
  const defaults = { url: 'https://api.example.com/r', auth: oauth() };
  const request = newRequest({ ...defaults, ...fields, settings: { ...DEFAULT_SETTINGS, ...settings } });
  return { request, readFile: readRequestFile, secrets: [] };
}

/** No proxy unless one is given, whatever this machine's environment says. */
export function network(fields: Partial<NetworkSettings> = {}): NetworkSettings {
  return { ...DEFAULT_NETWORK_SETTINGS, proxyMode: fields.proxyUrl ? 'manual' : 'off', ...fields };
}

export const preview = (fields: Fields) => previewRequest(resolved(fields), STAMP);

export async function send(url: string, fields: Fields = {}, options: SendOptions = {}) {
  const result = await sendRequest(resolved({ url, ...fields }), { network: network(), ...options });
  return { ...result.exchange, full: result.response, last: result.exchange.hops.at(-1)?.response };
}
