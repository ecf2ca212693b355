import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { join } from 'node:path';
import { generateBase, rfc3986 } from 'oauth-sign';
import { runProcess } from '../../e2e/support/processes';
import { electronPath, ROOT } from '../../e2e/support/project';
import { SEARCH_BUDGET_MS } from '../../src/main/diagnose/search/plan';
import { medians, ms, type Row, timeFinding } from '../measure';

const secrets = { consumerSecret: 'c0nsumer+secret', tokenSecret: 't0ken/secret' };
const RIGHT_KEY = `${rfc3986(secrets.consumerSecret)}&${rfc3986(secrets.tokenSecret)}`;
const UNENCODED_KEY = `${secrets.consumerSecret}&${secrets.tokenSecret}`;

const PROTOCOL = {
  oauth_consumer_key: 'consumer',
  oauth_token: 'token',
  oauth_nonce: 'kllo9940pd9333jh',
  oauth_timestamp: '1700000000',
  oauth_signature_method: 'HMAC-SHA1',
  oauth_version: '1.0',
};

/** With the six of the protocol, each makes ten parameters. */
const USUAL = { 'filter[1][attribute]': 'entity_id', 'filter[1][gt]': '70', page: '1', limit: '100' };
/** Nearly every mistake changes something here, so few are skipped. */
const AWKWARD = {
  'filter[1][gt]': '70',
  q: 'red shoes (new)!',
  since: '2024-01-01T00:00:00+02:00',
  city: 'Zürich',
};

const LAUNCH = Object.fromEntries(
  Array.from({ length: 194 }, (_, index) => [`custom_field_${index}`, `Week ${index}: a/b (c)`]),
);

const joined = (pairs: Record<string, string>, separator: string, quote = '') =>
  Object.entries(pairs)
    .map(([name, value]) => `${rfc3986(name)}=${quote}${rfc3986(value)}${quote}`)
    .join(separator);

/** A captured form post, signed by oauth-sign and then spoiled. */
function capture(
  fields: Record<string, string>,
  key: string,
  spoil = (baseString: string) => baseString,
): string {
  const url = 'https://shop.example/api/orders';
  const baseString = spoil(generateBase('POST', url, { ...fields, ...PROTOCOL }));
  const oauth_signature = createHmac('sha1', key).update(baseString).digest('base64');
  return [
    `POST ${url} HTTP/1.1`,
    'Content-Type: application/x-www-form-urlencoded',
    `Authorization: OAuth ${joined({ ...PROTOCOL, oauth_signature }, ', ', '"')}`,
    '',
    joined(fields, '&'),
  ].join('\r\n');
}

const spaceAsPlus = (baseString: string) => baseString.replaceAll('%2520', '%2B');
const rawBrackets = (baseString: string) => baseString.replace(/%25(5[BD])/g, '%$1');

/** The window searches in Electron's runtime, and the command line in Node's. */
const RUNTIMES = { 'the window': electronPath, 'the command line': () => process.execPath };
type Runtime = keyof typeof RUNTIMES;

const finds = (runtime: Runtime, expectedMistakes: number, request: string) => async () => {
  const input = JSON.stringify({ request, secrets });
  const { stdout, stderr } = await runProcess(
    RUNTIMES[runtime](),
    [join(ROOT, 'dist/bench/diagnose-once.js')],
    {
      input,
      env: { ELECTRON_RUN_AS_NODE: '1' },
    },
  );
  assert(stdout, stderr);
  const { ms: time, verdict, mistakes, search } = JSON.parse(stdout);
  assert.deepEqual(
    [verdict, mistakes],
    [expectedMistakes > 0 ? 'explained' : 'unexplained', expectedMistakes],
  );
  return { time, tried: search.tried, depth: search.depth, complete: Number(search.complete) };
};

type Found = Awaited<ReturnType<ReturnType<typeof finds>>>;

const extent = ({ time, tried, depth, complete }: Found) =>
  `${ms(time)}; ${tried} tried, to depth ${depth}${complete ? '' : ', stopped by the budget'}`;

async function tenParameters(
  runs: number,
  runtime: Runtime,
  kind: string,
  fields: Record<string, string>,
  spoil: typeof spaceAsPlus,
) {
  const { one, two, whole } = await medians(runs, {
    one: finds(runtime, 1, capture(fields, RIGHT_KEY, spoil)),
    two: finds(runtime, 2, capture(fields, UNENCODED_KEY, spoil)),
    whole: finds(runtime, 0, capture(fields, 'another&secret')),
  });
  const work = `Diagnose in ${runtime}, 10 ${kind} parameters`;
  return [
    timeFinding(`${work}, one mistake`, one.time, 200),
    timeFinding(`${work}, two mistakes`, two.time, 200),
    {
      ...timeFinding(`${work}, the whole search of three`, whole.time, 2000),
      measured: extent(whole),
      met: whole.time <= 2000 && whole.complete === 1,
    },
  ];
}

export const diagnose: Row = async ({ runs }) => {
  const usual = await tenParameters(runs, 'the window', 'usual', USUAL, rawBrackets);
  const awkward = await tenParameters(runs, 'the window', 'awkward', AWKWARD, spaceAsPlus);
  const underNode = await tenParameters(runs, 'the command line', 'awkward', AWKWARD, spaceAsPlus);
  const { launch } = await medians(runs, {
    launch: finds('the window', 0, capture(LAUNCH, 'another&secret')),
  });
  // The search stops at its budget; reading the request and writing the report come on top.
  const large = timeFinding(
    'Diagnose in the window, 200 parameters, a wrong secret',
    launch.time,
    SEARCH_BUDGET_MS * 1.1,
  );
  return [...usual, ...awkward, { ...large, measured: extent(launch) }, ...underNode];
};
