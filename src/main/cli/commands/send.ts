import type { Warning } from '@shared/exchange';
import type { Command } from 'commander';
import { writeAtomically } from '../../files/disk';
import { asBuffer } from '../../http/bytes';
import { toWireUrl } from '../../http/wire-url';
import { problemToJson } from '../../problems/json';
import type { SendResult } from '../../requests/context';
import { sendRequest } from '../../requests/send';
import { findWarnings } from '../../requests/warnings';
import { markNegativeResult, print, printJson, reportFailure } from '../io';
import { addRequestOptions, nameTheFlag, type RequestFlags, readRequest } from '../request/input';
import { bodyToJson, signedToJson } from '../request/json';
import { formatExchange } from '../request/response-text';
import { printWarnings } from '../request/steps-text';
import {
  addNetworkOptions,
  type NetworkFlags,
  networkSettingsFrom,
  requestSettingsFrom,
} from '../request-options';

interface SendFlags extends RequestFlags, NetworkFlags {
  output?: string;
  redirects: boolean;
  locationTrusted?: boolean;
}

export function define(command: Command): void {
  addNetworkOptions(addRequestOptions(command.description('sign a request and send it')))
    .option('-o, --output <file>', 'save the response body')
    .option('--no-redirects', 'do not follow redirects')
    .option('--location-trusted', 'let a redirect take credentials to another origin')
    .action((url: string, flags: SendFlags) => send(url, flags).catch(nameTheFlag));
}

async function send(url: string, flags: SendFlags): Promise<void> {
  const resolved = await readRequest(url, flags, {
    ...requestSettingsFrom(flags),
    followRedirects: flags.redirects,
    trustRedirects: flags.locationTrusted ?? false,
  });
  const certificateHost = flags.locationTrusted ? '*' : new URL(toWireUrl(url)).hostname;
  const result = await sendRequest(resolved, { network: networkSettingsFrom(flags, certificateHost) });
  const { exchange, response, sent } = result;
  const { failure, problem } = exchange;
  const warnings = findWarnings(resolved.request, sent);
  const output = response && !failure ? flags.output : undefined;
  if (response && output) await writeAtomically(output, asBuffer(response.bytes));

  if (flags.json) {
    printJson(toJson(result, warnings));
  } else {
    print(formatExchange(exchange, { showSecrets: flags.showSecrets, output }));
    printWarnings(warnings);
  }
  // A response that is too large is the server's doing, not bad input.
  if (failure)
    reportFailure(failure.code === 'limit-exceeded' ? { ...failure, code: 'bad-response' } : failure);
  else if (problem || (response?.status ?? 0) >= 400) markNegativeResult();
}

function toJson({ exchange: { hops, problem, failure }, response, sent }: SendResult, warnings: Warning[]) {
  const [first] = hops;
  const last = hops.at(-1)?.response;
  return {
    ...(first && signedToJson(first.request, sent.request.body)),
    response: response && {
      status: response.status,
      headers: response.headers,
      ...(failure?.code === 'limit-exceeded'
        ? { body: null }
        : bodyToJson(response.bytes, last?.binary ? null : response.body)),
      timing: last?.timing,
    },
    problem: problemToJson(problem),
    hops: hops.map(({ request: { method, url, trace }, response: answer }) => ({
      method,
      url,
      baseString: trace?.baseString ?? null,
      status: answer?.status ?? null,
      notes: answer?.notes ?? [],
    })),
    warnings,
    error: failure,
  };
}
