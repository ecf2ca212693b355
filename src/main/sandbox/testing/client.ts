import { SANDBOX_CREDENTIALS } from '@shared/example';
import type { OAuth1Auth } from '@shared/request';
import { newOAuth1Auth } from '@shared/request-defaults';
import type { WireRequest } from '@shared/wire';
import { onTestFinished } from 'vitest';
import { freshStamp } from '../../oauth/protocol-parameters';
import { parsePrivateKey } from '../../oauth/rsa-key';
import { signRequest } from '../../oauth/sign';
import { type SandboxOptions, startSandbox } from '../server';

/** A sandbox that lasts for one test, with a client of it. */
export async function testSandbox(options?: SandboxOptions) {
  const sandbox = await startSandbox(options);
  onTestFinished(sandbox.close);

  function sign(path: string, fields: Partial<OAuth1Auth> = {}, request: Partial<WireRequest> = {}) {
    const auth = newOAuth1Auth({ ...SANDBOX_CREDENTIALS, ...fields });
    const unsigned = {
      method: 'GET',
      url: sandbox.origin + path,
      headers: [],
      body: Buffer.alloc(0),
      ...request,
    };
    const key = auth.privateKey ? parsePrivateKey(auth.privateKey) : undefined;
    return signRequest(unsigned, auth, freshStamp(options?.now?.()), key);
  }

  const call = (...request: Parameters<typeof sign>) => send(sign(...request).request);
  const browse = (path: string, form?: Record<string, string>) =>
    read(
      fetch(sandbox.origin + path, {
        redirect: 'manual',
        ...(form && { method: 'POST', body: new URLSearchParams(form) }),
      }),
    );

  async function requestToken(fields: Partial<OAuth1Auth> = {}) {
    return credentialsIn(
      await call('/oauth/request_token', { token: '', tokenSecret: '', callback: 'oob', ...fields }),
    );
  }

  const decide = ({ token }: { token: string }, decision: 'allow' | 'deny') =>
    browse('/oauth/authorize', { oauth_token: token, decision });

  /** The first two legs. */
  async function allowedToken(fields?: Partial<OAuth1Auth>) {
    const temporary = await requestToken(fields);
    return { ...temporary, verifier: pinOn(await decide(temporary, 'allow')) };
  }

  const exchange = (fields: Partial<OAuth1Auth>) => call('/oauth/access_token', fields, { method: 'POST' });

  return { ...sandbox, sign, call, browse, requestToken, decide, allowedToken, exchange };
}

export type TestSandbox = Awaited<ReturnType<typeof testSandbox>>;
export type Answer = Awaited<ReturnType<typeof read>>;

export function send({ method, url, headers, body }: WireRequest): Promise<Answer> {
  return read(
    fetch(url, { method, headers, body: body.length > 0 ? Buffer.from(body) : null, redirect: 'manual' }),
  );
}

async function read(pending: Promise<Response>) {
  const response = await pending;
  const body = await response.text();
  const form = Object.fromEntries(new URLSearchParams(body));
  return { status: response.status, headers: response.headers, body, form, problem: form.oauth_problem };
}

export function credentialsIn({ form }: Answer) {
  return { token: form.oauth_token ?? '', tokenSecret: form.oauth_token_secret ?? '' };
}

export function pinOn({ body }: Answer): string {
  return /id="oauth_verifier">(\d+)</.exec(body)?.[1] ?? '';
}

export function extra(name: string, value: string): Partial<OAuth1Auth> {
  return { extraParams: [{ name, value, enabled: true }] };
}
