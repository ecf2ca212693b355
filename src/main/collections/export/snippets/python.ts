import type { Language, Plan, Signing } from './language';
import { block, lines, paragraphs } from './layout';

const INDENT = '    ';

const ENCODE = `def encode(data):
    """RFC 5849, section 3.6."""
    return urllib.parse.quote(data, safe="~")`;

const PARSE_FORM = `def parse_form(form):
    fields = [field.replace(b"+", b" ").partition(b"=") for field in form.split(b"&") if field]
    decode = urllib.parse.unquote_to_bytes
    return [(decode(name), decode(value)) for name, _, value in fields]`;

const AS_FORM = '"&".join(f"{encode(name)}={encode(value)}" for name, value in oauth)';
const MODULES = ['base64', 'hashlib', 'hmac', 'http.client', 'os', 'secrets', 'ssl', 'time', 'urllib.parse'];

function signature({ method, key, passphrase, baseUri, signsBody }: Signing): string {
  if (method.family === 'plaintext') return `signature = ${key}`;
  return lines(
    '# RFC 5849, section 3.4.',
    `pairs = parse_form(query.encode()) + ${signsBody ? 'parse_form(body) + ' : ''}oauth`,
    'parameters = "&".join(map("=".join, sorted((encode(name), encode(value)) for name, value in pairs)))',
    `base_string = "&".join(map(encode, [method, ${baseUri ?? 'url'}, parameters]))`,
    method.family === 'rsa'
      ? lines(
          `with open(${key}, "rb") as file:`,
          `    key = serialization.load_pem_private_key(file.read(), ${passphrase ? `${passphrase}.encode()` : 'None'})`,
          `digest = key.sign(base_string.encode(), padding.PKCS1v15(), hashes.${method.digest.toUpperCase()}())`,
        )
      : lines(`key = ${key}`, `digest = hmac.digest(key.encode(), base_string.encode(), "${method.digest}")`),
    'signature = base64.b64encode(digest).decode()',
  );
}

function placement({ placement, headerStart }: Signing): string {
  if (placement === 'query') return `query += ("&" if query else "") + ${AS_FORM}`;
  if (placement === 'body') return `body += (b"&" if body else b"") + ${AS_FORM}.encode()`;
  return lines(
    `fields = ", ".join(f'{encode(name)}="{encode(value)}"' for name, value in oauth)`,
    `headers["Authorization"] = ${headerStart} + fields`,
  );
}

function connection({ secure, verifyTls }: Omit<Plan, 'signing'>): string {
  if (!secure) return 'HTTPConnection(host)';
  return `HTTPSConnection(host${verifyTls ? '' : ', context=ssl._create_unverified_context()'})`;
}

export const python: Language = {
  // Every escape that JSON writes means the same in Python.
  quote: (text) => JSON.stringify(text),
  concatenate: (parts) => parts.join(' + '),
  environment: (name) => `os.environ["${name}"]`,
  concatenateBytes: (parts) => parts.join(' + '),
  textToBytes: (text) => `bytes(${text}, "utf-8")`,
  fromBase64: (text) => `base64.b64decode(${text})`,
  toBase64: (text) => `base64.b64encode(bytes(${text}, "utf-8")).decode()`,
  nonce: 'secrets.token_hex(15)',
  timestamp: 'str(int(time.time()))',
  bodyHash: (digest) => `base64.b64encode(hashlib.${digest}(body).digest()).decode()`,
  render({ signing, ...plan }) {
    const program = paragraphs(
      (signing || plan.encodes) && `\n${ENCODE}\n`,
      signing && signing.method.family !== 'plaintext' && `${PARSE_FORM}\n`,
      lines(
        `method = ${plan.method}`,
        `url = ${plan.url}`,
        `query = ${plan.query}`,
        `headers = ${block(
          '{}',
          INDENT,
          plan.headers.map(([name, value]) => `${name}: ${value}`),
        )}`,
        `body = ${plan.body}`,
      ),
      signing &&
        `oauth = ${block(
          '[]',
          INDENT,
          signing.parameters.map(([name, value]) => `(${name}, ${value})`),
        )}`,
      signing &&
        lines(signature(signing), 'oauth.append(("oauth_signature", signature))', placement(signing)),
      lines(
        'headers = {name: value.encode() for name, value in headers.items()}',
        '_, _, host, path = url.split("/", 3)',
        `connection = http.client.${connection(plan)}`,
        'connection.request(method, "/" + path + ("?" + query if query else ""), body or None, headers)',
        'response = connection.getresponse()',
        'print(response.status)',
        'print(response.read().decode(errors="replace"))',
      ),
    );
    const imports = paragraphs(
      lines(...MODULES.filter((name) => program.includes(`${name}.`)).map((name) => `import ${name}`)),
      signing?.method.family === 'rsa' &&
        lines(
          '# The standard library has no RSA: pip install cryptography',
          'from cryptography.hazmat.primitives import hashes, serialization',
          'from cryptography.hazmat.primitives.asymmetric import padding',
        ),
    );
    return `${imports}\n${program}`;
  },
};
