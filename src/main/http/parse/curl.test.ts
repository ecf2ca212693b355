import { describe, expect, it } from 'vitest';
import { looksLikeCurl, parseCurl } from './curl';

const FORM = ['Content-Type', 'application/x-www-form-urlencoded'];
const read = (text: string) => parseCurl(text)[0];
const bodyOf = (text: string) => Buffer.from(read(text).request.body).toString();

describe('quoting', () => {
  it.each([
    [String.raw`'it'\''s $(id) \n'`, String.raw`it's $(id) \n`],
    [String.raw`"a \"b\" \$c \d \\"`, 'a "b" $c \\d \\'],
    [String.raw`$'l1\nit\'s \u00e9 \xc3\xa9 \303\251 \u0021 \q'`, "l1\nit's é é é ! \\q"],
    [String.raw`a\ b#c`, 'a b#c'],
    ["''", ''],
  ])('reads %s as bash does', (word, text) => {
    expect(bodyOf(`curl a.test --data-raw ${word}`)).toBe(text);
  });

  it('keeps a byte that is not UTF-8', () => {
    expect(read(String.raw`curl a.test -d $'\xe9😀'`).request.body).toEqual(Buffer.from('e9f09f9880', 'hex'));
  });

  it.each([' \\\n ', ' \\\r\n', ' \\  \n', ' `\r\n ', ' ^\r\n ', ' \\   '])('continues over %j', (joint) => {
    expect(read(`curl "http://a.test/"${joint}-H "A: b"`).request.headers).toEqual([['A', 'b']]);
  });

  it('reads the cmd form that browsers copy', () => {
    const text = String.raw`curl ^"https://a.test/?f^\[1^\]=^%^20^&b=2^" ^
  -H ^"Authorization: OAuth a=^\^"1^\^"^" ^
  --data-raw ^"^{^\^"k^\^":^\^"a^\^\n^

b^\^"^}^" &
curl ^"https://b.test/^"`;
    const [first, second] = parseCurl(text);
    expect(first.request.url).toBe('https://a.test/?f[1]=%20&b=2');
    expect(first.request.headers[0]).toEqual(['Authorization', 'OAuth a="1"']);
    expect(bodyOf(text)).toBe('{"k":"a\\n\nb"}');
    expect(second?.request.url).toBe('https://b.test/');
  });

  it('reads cmd as typed by hand', () => {
    expect(bodyOf('curl.exe http://a.test ^\n -d "{""x^y & z"":\\"C:\\d\\"}"')).toBe('{"x^y & z":"C:\\d"}');
  });

  it('expands nothing, and says so', () => {
    const { request, notes } = read('curl "http://a.test/$(id)" -H "A: $HOME"');
    expect(request).toMatchObject({ url: 'http://a.test/$(id)', headers: [['A', '$HOME']] });
    expect(notes).toEqual([expect.stringContaining('nothing was expanded')]);
  });

  it('keeps an unquoted & in a URL, with a warning', () => {
    expect(read('curl http://a.test/?a=1&b=2')).toMatchObject({
      request: { url: 'http://a.test/?a=1&b=2' },
      notes: [expect.stringContaining('a shell would end the command')],
    });
  });

  it('finds every command among prompts, comments and pipes', () => {
    const text = "# it's a note\n$ curl a.test 2>&1 | jq . ;\ncurl b.test > out && curl c.test # done";
    expect(looksLikeCurl(text)).toBe(true);
    expect(parseCurl(text).map(({ request, notes }) => [request.url, ...notes])).toEqual([
      ['http://a.test'],
      ['http://b.test'],
      ['http://c.test'],
    ]);
    expect(looksLikeCurl('POST /notes HTTP/1.1\nHost: a.test\n\ncurl b.test')).toBe(false);
  });
});

describe('options', () => {
  it.each([
    ['-sSXPUT -da=1 -d b=2', { method: 'PUT', headers: [FORM], body: Buffer.from('a=1&b=2') }],
    [
      "-G -d a=1 --data-urlencode 'b=x y&'",
      { method: 'GET', url: 'http://a.test?a=1&b=x%20y%26', headers: [] },
    ],
    ["-d a -H 'content-type:' -H 'Empty;'", { method: 'POST', headers: [['Empty', '']] }],
    [
      '--json {}',
      {
        headers: [
          ['Content-Type', 'application/json'],
          ['Accept', 'application/json'],
        ],
      },
    ],
    ["-u 'Aladdin:open sesame'", { headers: [['Authorization', 'Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==']] }],
    [
      '-I -A me -b a=1 -b b=2',
      {
        method: 'HEAD',
        headers: [
          ['User-Agent', 'me'],
          ['Cookie', 'a=1; b=2'],
        ],
      },
    ],
  ])('applies %s', (options, request) => {
    expect(read(`curl ${options} a.test`).request).toMatchObject(request);
  });

  it('describes bodies that come from files', () => {
    expect(read('curl a.test -d @in.txt').describedBody).toEqual({ kind: 'file', path: 'in.txt' });
    expect(read('curl a.test -T in.txt').request).toMatchObject({ method: 'PUT', headers: [] });
    expect(
      read(`curl a.test -F 'f=@"a b.png";type=image/png' --form-string t=@x`).describedBody,
    ).toMatchObject({
      parts: [
        { name: 'f', value: 'a b.png', isFile: true, contentType: 'image/png' },
        { name: 't', value: '@x', isFile: false },
      ],
    });
  });

  it('carries settings over and names the options that it cannot', () => {
    expect(read('curl -k -m 1.5 --proxy p.test --digest --compressed https://a.test')).toMatchObject({
      settings: { verifyTls: false, timeoutMs: 1500 },
      notes: ['These cURL options were left out: --proxy, --digest.'],
    });
  });

  it.each([
    ["curl 'a.test", 'never closed'],
    ['curl -v', 'has no URL'],
    ['curl a.test -H', '--header has no value'],
    ['wget a.test', 'no cURL command'],
  ])('names what is wrong with %s', (text, message) => {
    expect(() => parseCurl(text)).toThrow(message);
  });
});

it('joins the pieces of --json with nothing between them, and takes @ for a file in any of them', () => {
  expect(bodyOf(`curl a.test --json '{"a":' --json 1 --json '}'`)).toBe('{"a":1}');
  expect(read('curl a.test --json [ --json @items.json').describedBody).toEqual({
    kind: 'file',
    path: 'items.json',
  });
});
