// Rewrites a .bru file as the OpenCollection document that Bruno's YAML files hold, so one reader serves both.
import { type BruFile, parseBru } from './bru-syntax';

const METHOD_BLOCK = /^(?:get|post|put|delete|patch|options|head|connect|trace|http)$/;
const KNOWN_BLOCK =
  /^(?:meta|headers|query|auth|body|vars|params|assert|script|tests|docs|settings|example)(?::|$)/;

export function looksLikeBru(text: string): boolean {
  return /^\s*(?:meta|vars|auth|headers|get|post|put|delete|patch|http)[ \t]*\{[ \t]*[\r\n]|^\s*vars:secret[ \t]*\[/.test(
    text,
  );
}

export function bruToDocument(text: string): object {
  const bru = parseBru(text);
  const shared = {
    info: bru.fields('meta'),
    docs: bru.text('docs'),
    unknownBlocks: bru.names.filter((name) => !KNOWN_BLOCK.test(name) && !METHOD_BLOCK.test(name)),
  };
  const runtime = {
    variables: bru.pairs('vars:pre-request').map((pair) => ({ ...pair, name: pair.name.replace(/^@/, '') })),
    actions: bru.pairs('vars:post-response'),
    scripts: bru.names
      .filter((name) => /^(?:script|tests)/.test(name))
      .map((name) => ({ code: bru.text(name) })),
    assertions: bru.pairs('assert').map(({ name, value, disabled }) => {
      const [, operator = 'eq', operand = value] = /^(\S+) (.*)/.exec(value) ?? [];
      return { expression: name, operator, value: operand, disabled };
    }),
  };
  const headers = bru.pairs('headers');
  const methodBlock = bru.names.find((name) => METHOD_BLOCK.test(name));
  if (methodBlock === undefined) {
    const secrets = bru.list('vars:secret').map((entry) => ({ ...entry, secret: true }));
    const isEnvironment = bru.names.some((name) => /^vars(?::secret)?$/.test(name));
    if (isEnvironment) {
      return {
        variables: [...bru.pairs('vars'), ...secrets],
        extends: bru.names.includes('extends'),
        externalSecrets: bru.names.some((name) => name.startsWith('vars:externalsecrets')),
      };
    }
    return { ...shared, request: { ...runtime, headers, auth: readAuth(bru, bru.fields('auth').mode) } };
  }
  const { method = methodBlock, url, body, auth } = bru.fields(methodBlock);
  const params = [
    ...[...bru.pairs('params:query'), ...bru.pairs('query')].map((pair) => ({ ...pair, type: 'query' })),
    ...bru.pairs('params:path').map((pair) => ({ ...pair, type: 'path' })),
  ];
  return {
    ...shared,
    http: { method, url, params, headers, body: readBody(bru, body), auth: readAuth(bru, auth) },
    runtime,
    settings: bru.fields('settings'),
    examples: bru.names.filter((name) => name === 'example'),
  };
}

const filePath = (value: string) => /^@file\((.*)\)$/s.exec(value)?.[1];

/** The mode selects the auth: a block for another mode is a leftover. */
function readAuth(bru: BruFile, mode: string | undefined): unknown {
  if (mode === undefined || mode === 'inherit') return mode;
  const fields = bru.fields(`auth:${mode}`);
  if (mode !== 'oauth1') return { ...fields, type: mode };
  const key = fields.private_key ?? '';
  return {
    ...fields,
    type: mode,
    consumerKey: fields.consumer_key,
    consumerSecret: fields.consumer_secret,
    accessToken: fields.access_token,
    accessTokenSecret: fields.token_secret,
    signatureMethod: fields.signature_method,
    callbackUrl: fields.callback_url,
    privateKey: filePath(key) === undefined ? key : { type: 'file', value: filePath(key) },
    includeBodyHash: fields.include_body_hash === 'true',
  };
}

function splitContentType(written: string): { value: string; contentType: string } {
  const start = written.lastIndexOf('@contentType(');
  if (start < 0 || !written.endsWith(')')) return { value: written, contentType: '' };
  return {
    value: written.slice(0, start).trimEnd(),
    contentType: written.slice(start + '@contentType('.length, -1),
  };
}

function readBody(bru: BruFile, mode = 'none'): object {
  switch (mode) {
    case 'formUrlEncoded':
    case 'form-urlencoded':
      return { type: 'form-urlencoded', data: bru.pairs('body:form-urlencoded') };
    case 'multipartForm':
    case 'multipart-form': {
      const data = bru.pairs('body:multipart-form').map((pair) => {
        const { value, contentType } = splitContentType(pair.value);
        const paths = filePath(value)?.split('|');
        return { ...pair, contentType, type: paths ? 'file' : 'text', value: paths ?? value };
      });
      return { type: 'multipart-form', data };
    }
    case 'file': {
      const data = bru.pairs('body:file').map((pair) => {
        const { value, contentType } = splitContentType(pair.value);
        return { filePath: filePath(value), contentType, selected: !pair.disabled };
      });
      return { type: 'file', data };
    }
    case 'graphql':
      return { query: bru.text('body:graphql'), variables: bru.text('body:graphql:vars') };
    default:
      return { type: mode, data: bru.text(`body:${mode}`) || bru.text('body') };
  }
}
