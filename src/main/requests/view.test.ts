import { maskSecrets } from '@shared/mask';
import { newRequest } from '@shared/request-defaults';
import { expect, test } from 'vitest';
import { previewRequest } from './preview';

const preview = (url, secrets) =>
  previewRequest({ request: newRequest({ url }), secrets }, { nonce: 'n', timestamp: '1' });

test('a secret variable can be masked in every step that shows it', async () => {
  const { request } = await preview('http://127.0.0.1/?pin=a/b cé&page=2', ['a/b cé']);
  const masked = (text) => maskSecrets(text, request.secrets);
  expect(masked(request.raw)).toContain('GET /?pin=••••••••&page=2 ');
  expect(masked(request.trace.normalized)).toMatch(/&page=2&pin=••••••••$/);
  expect(masked(request.trace.baseString)).toMatch(/%26page%3D2%26pin%3D••••••••$/);
});

test('a secret that the request does not carry is not handed to the window', async () => {
  const { request } = await preview('http://127.0.0.1/', ['consumer-secret']);
  expect(request.secrets).toBeUndefined();
});
