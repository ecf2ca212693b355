/** The two sides of a `curl -v` transcript, without their prefixes. */
interface Transcript {
  sent: string;
  received: string;
  /** Undefined when the lines about the connection were not copied. */
  scheme: 'http' | 'https' | undefined;
}

const FIRST_LINE = /^[ \t]*(?:> [A-Z]+ \S.* HTTP\/\d|< HTTP\/\d)/m;
const UNPREFIXED_FIRST_LINE = /^[ \t]*(?:[A-Z]+ \S.* )?HTTP\/\d/m;
const REMARK = /^(?:\* |[{}] \[\d+ bytes data\])/;
// A body that ends without a line break runs into curl's last remark.
const CLOSING_REMARK = /\* (?:Connection #\d+ to host \S+ left intact|Closing connection(?: \d+)?)$/;

/** Undefined when the text is not the output of `curl -v`. */
export function readTranscript(text: string): Transcript | undefined {
  const start = text.search(FIRST_LINE);
  if (start < 0 || UNPREFIXED_FIRST_LINE.test(text.slice(0, start))) return undefined;
  const sent: string[] = [];
  const received: string[] = [];
  let side = sent;
  for (const line of text.slice(start).split(/\r?\n/)) {
    const prefix = /^[ \t]*([<>])(?: |$)/.exec(line);
    if (prefix) side = prefix[1] === '>' ? sent : received;
    if (!REMARK.test(line)) side.push(line.slice(prefix?.[0].length).replace(CLOSING_REMARK, ''));
  }
  return { sent: sent.join('\n'), received: received.join('\n'), scheme: schemeOf(text) };
}

function schemeOf(text: string): Transcript['scheme'] {
  if (/^\* +(?:SSL connection|TLSv?\d|ALPN|schannel)/m.test(text)) return 'https';
  return /^\* +(?:Connected to|Established connection)/m.test(text) ? 'http' : undefined;
}
