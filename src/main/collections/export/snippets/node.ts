import type { Language, Signing } from './language';
import { block, lines, paragraphs } from './layout';

const ENVIRONMENT = `function env(name) {
  if (process.env[name] === undefined) throw new Error(\`Set the environment variable \${name}.\`);
  return process.env[name];
}`;

const ENCODE = String.raw`// RFC 5849, section 3.6.
const encode = (data) =>
  Buffer.from(data).toString("latin1").replace(/[^\w.~-]/g, (byte) =>
    "%" + byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0"));`;

const PARSE_FORM = String.raw`const decode = (text) =>
  Buffer.from(text.replaceAll("+", " ").replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(parseInt(hex, 16))), "latin1");
const parseForm = (form) =>
  Buffer.from(form).toString("latin1").split("&").filter(Boolean).map((field) => {
    const [name, ...value] = field.split("=");
    return [decode(name), decode(value.join("="))];
  });`;

const AS_FORM = 'oauth.map((pair) => pair.map(encode).join("=")).join("&")';

function signature({ method, key, passphrase, baseUri, signsBody }: Signing): string {
  if (method.family === 'plaintext') return `const signature = ${key};`;
  const digest = JSON.stringify(method.digest);
  return lines(
    '// RFC 5849, section 3.4. A space sorts before any encoded character, so names sort first.',
    `const parameters = [...parseForm(query), ${signsBody ? '...parseForm(body), ' : ''}...oauth]`,
    '  .map((pair) => pair.map(encode).join(" ")).sort().join("&").replaceAll(" ", "=");',
    `const baseString = [method, ${baseUri ?? 'url'}, parameters].map(encode).join("&");`,
    method.family === 'rsa'
      ? lines(
          `const key = { key: readFileSync(${key})${passphrase ? `, passphrase: ${passphrase}` : ''} };`,
          `const signature = crypto.sign(${digest}, Buffer.from(baseString), key).toString("base64");`,
        )
      : lines(
          `const key = ${key};`,
          `const signature = crypto.createHmac(${digest}, key).update(baseString).digest("base64");`,
        ),
  );
}

function placement({ placement, headerStart }: Signing): string {
  if (placement === 'query') return `query += (query ? "&" : "") + ${AS_FORM};`;
  if (placement === 'body')
    return `body = Buffer.concat([body, Buffer.from((body.length ? "&" : "") + ${AS_FORM})]);`;
  return lines(
    `headers.Authorization = ${headerStart} +`,
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the template is the snippet's own.
    '  oauth.map(([name, value]) => `${encode(name)}="${encode(value)}"`).join(", ");',
  );
}

export const node: Language = {
  quote: (text) => JSON.stringify(text),
  concatenate: (parts) => parts.join(' + '),
  environment: (name) => `env("${name}")`,
  concatenateBytes: (parts) => (parts.length > 1 ? `Buffer.concat([${parts.join(', ')}])` : parts.join()),
  textToBytes: (text) => `Buffer.from(${text})`,
  fromBase64: (text) => `Buffer.from(${text}, "base64")`,
  toBase64: (text) => `Buffer.from(${text}).toString("base64")`,
  nonce: 'crypto.randomBytes(15).toString("hex")',
  timestamp: 'String(Math.floor(Date.now() / 1000))',
  bodyHash: (digest) => `crypto.createHash("${digest}").update(body).digest("base64")`,
  render: ({ signing, ...plan }) =>
    paragraphs(
      lines(
        '// Save as request.mjs and run: node request.mjs',
        signing && 'import crypto from "node:crypto";',
        signing?.method.family === 'rsa' && 'import { readFileSync } from "node:fs";',
        `import { request } from "node:${plan.secure ? 'https' : 'http'}";`,
      ),
      ENVIRONMENT,
      (signing || plan.encodes) && ENCODE,
      signing && signing.method.family !== 'plaintext' && PARSE_FORM,
      lines(
        `const method = ${plan.method};`,
        `const url = ${plan.url};`,
        `let query = ${plan.query};`,
        `const headers = ${block(
          '{}',
          '  ',
          plan.headers.map(([name, value]) => `${name}: ${value}`),
        )};`,
        `let body = ${plan.body};`,
      ),
      signing &&
        `const oauth = ${block(
          '[]',
          '  ',
          signing.parameters.map(([name, value]) => `[${name}, ${value}]`),
        )};`,
      signing && lines(signature(signing), 'oauth.push(["oauth_signature", signature]);', placement(signing)),
      lines(
        'for (const name in headers) headers[name] = Buffer.from(headers[name]).toString("latin1");',
        'if (body.length) headers["Content-Length"] = body.length;',
        '// Passing the path by itself keeps Node from rewriting what was signed.',
        String.raw`const path = url.replace(/^\w+:\/\/[^/]+/, "") + (query ? "?" + query : "");`,
        `request(url, { method, path, headers${plan.verifyTls ? '' : ', rejectUnauthorized: false'} }, (response) => {`,
        '  console.log(response.statusCode);',
        '  response.pipe(process.stdout);',
        '}).end(body);',
      ),
    ),
};
