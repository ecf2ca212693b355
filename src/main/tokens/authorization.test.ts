import { expect, test } from 'vitest';
import { authorizationUrl, readTypedAnswer } from './authorization';

test.each([
  ['https://a.test/auth', 'https://a.test/auth?oauth_token=t%2B%3D'],
  ['https://a.test/?name=My+App&flag#top', 'https://a.test/?name=My+App&flag&oauth_token=t%2B%3D#top'],
  ['https://a.test/auth?oauth_token=', 'https://a.test/auth?oauth_token=t%2B%3D'],
  ['https://a.test/auth?key=&token=', 'https://a.test/auth?key=k&token=t%2B%3D'],
])('the link for %s', (endpoint, link) => {
  expect(authorizationUrl(endpoint, { token: 't+=', consumerKey: 'k' })).toBe(link);
});

test.each([
  [' 0012345\n', '0012345'],
  ['aGVsbG8=', 'aGVsbG8='],
  ['https://app.test/cb?a=1&oauth_token=t&oauth_verifier=v%2F#_=_', 'v/'],
  ['myapp://cb#/done?oauth_verifier=v&oauth_token=t', 'v'],
  ['oauth_token=t&oauth_verifier=v', 'v'],
])('the verifier in %j', (typed, verifier) => {
  expect(readTypedAnswer(typed, 't')).toMatchObject({ verifier });
  expect(readTypedAnswer(typed, 't').refusal).toBeUndefined();
});

test.each([
  ['?denied=t', 'The user denied access.'],
  ['?oauth_token=t&oauth_verifier=denied', 'The user denied access.'],
  ['?oauth_token=t&error=access_denied', 'The user denied access.'],
  ['?oauth_problem=user_refused', 'The user is refused for now (user_refused).'],
])('the refusal in %s', (query, refusal) => {
  expect(readTypedAnswer(`https://app.test/${query}`, 't').refusal).toBe(refusal);
});

test.each([
  ['https://app.test/cb?oauth_token=other&oauth_verifier=v', 'another token'],
  ['https://app.test/cb?oauth_verifier=v', 'no oauth_token'],
])('%s is turned away', (typed, message) => {
  expect(() => readTypedAnswer(typed, 't')).toThrow(message);
});
