import { invalidInput } from '@shared/failure';

/** An option by its long name. An operand is given as `url`. */
type CurlOption = [name: string, value: string];

const words = (text: string) => text.trim().split(/\s+/);

const LONG_NAMES = new Map(
  words(`
    A:user-agent b:cookie c:cookie-jar C:continue-at d:data D:dump-header e:referer E:cert f:fail F:form
    g:globoff G:get h:help H:header i:include I:head k:insecure K:config L:location m:max-time n:netrc
    N:no-buffer o:output O:remote-name q:disable r:range s:silent S:show-error T:upload-file u:user
    U:proxy-user v:verbose w:write-out x:proxy X:request y:speed-time Y:speed-limit z:time-cond
    #:progress-bar 0:http1.0 4:ipv4 6:ipv6`).map((entry) => [entry.charAt(0), entry.slice(2)]),
);

const TAKES_VALUE = new Set(
  words(`
    abstract-unix-socket aws-sigv4 cacert capath cert cert-type ciphers config connect-timeout connect-to
    continue-at cookie cookie-jar data data-ascii data-binary data-raw data-urlencode dns-servers dump-header
    form form-string header interface json keepalive-time key key-type limit-rate local-port max-filesize
    max-redirs max-time netrc-file noproxy oauth2-bearer output output-dir pass pinnedpubkey proto proto-default
    proto-redir proxy proxy-cacert proxy-header proxy-user range referer request request-target resolve retry
    retry-delay retry-max-time socks4 socks5 socks5-hostname speed-limit speed-time stderr time-cond tls-max
    trace trace-ascii unix-socket upload-file url url-query user user-agent variable write-out`),
);

/** Options that change what curl prints or how it connects, but not the request. */
export const HARMLESS_OPTIONS = new Set(
  words(`
    basic compressed connect-timeout disable dump-header fail fail-with-body http1.0 http1.1 http2 include ipv4
    ipv6 max-redirs no-buffer no-progress-meter output output-dir path-as-is progress-bar remote-name show-error
    show-headers silent stderr trace trace-ascii trace-time verbose write-out`),
);

export function readOptions(args: readonly string[]): CurlOption[] {
  const options: CurlOption[] = [];
  const remaining = args.values();
  const add = (name: string, attached = '') => {
    const value = attached || (TAKES_VALUE.has(name) ? remaining.next().value : '');
    if (value === undefined) throw invalidInput(`The cURL option --${name} has no value.`);
    options.push([name, value]);
  };
  for (const arg of remaining) {
    if (arg.startsWith('--')) {
      const [name = '', ...value] = arg.slice(2).split('=');
      if (name) add(name, value.join('='));
    } else if (arg.startsWith('-')) {
      for (let index = 1; index < arg.length; index++) {
        const name = LONG_NAMES.get(arg.charAt(index)) ?? arg.charAt(index);
        const takesValue = TAKES_VALUE.has(name);
        add(name, takesValue ? arg.slice(index + 1) : '');
        if (takesValue) break;
      }
    } else options.push(['url', arg]);
  }
  return options;
}
