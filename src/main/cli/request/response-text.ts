import type { Exchange, ResponseView } from '@shared/exchange';
import { maskSecrets } from '@shared/mask';
import { formatResponseHead } from '@shared/response-head';
import { colors } from '../colors';
import { formatProblem } from '../problem-text';
import { formatSteps, terminalText } from './steps-text';

interface TextOptions {
  showSecrets?: boolean;
  /** Where the last body was saved instead of being shown. */
  output?: string;
}

/** Everything that was sent and received, for people to read, ending with the problem if there is one. */
export function formatExchange({ hops, problem }: Exchange, { showSecrets, output }: TextOptions): string {
  const show = (text: string) => terminalText(text, showSecrets);
  const sections = hops.flatMap(({ request, response }, index) => {
    const isLast = index === hops.length - 1;
    // The steps that matter are those of the request that got the final answer.
    const sent = isLast ? formatSteps(request, showSecrets) : show(request.raw);
    if (!response) return [sent];
    const notes = response.notes.map((note) => colors.yellow(show(note)));
    return [sent, headText(response, show), isLast ? bodyText(response, show, output) : '', ...notes];
  });
  if (problem) sections.push(showSecrets ? formatProblem(problem) : maskSecrets(formatProblem(problem)));
  return sections
    .map((section) => section.trimEnd())
    .filter(Boolean)
    .join('\n\n');
}

function headText(response: ResponseView, show: (text: string) => string): string {
  const { status, timing, size } = response;
  const [statusLine = '', ...headers] = show(formatResponseHead(response)).split('\r\n');
  const colour = status < 400 ? colors.green : colors.red;
  const figures = colors.dim(`${Math.round(timing.total)} ms, ${size.toLocaleString('en')} bytes`);
  return [`${colors.bold(colour(statusLine))}  ${figures}`, ...headers].join('\n');
}

function bodyText(
  { body, binary, truncated }: ResponseView,
  show: (text: string) => string,
  output?: string,
) {
  if (output) return colors.dim(`The body is in ${output}.`);
  if (binary) return colors.dim('The body is binary. Save it with --output FILE.');
  return (
    show(body) + (truncated ? colors.dim('\n\nThe body goes on. Save all of it with --output FILE.') : '')
  );
}
