import { randomUUID } from 'node:crypto';
import type { Exchange, Hop, ResponseView } from '@shared/exchange';
import { type Failure, toFailure } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { DEFAULT_NETWORK_SETTINGS } from '@shared/network';
import { decodeBody, previewBody } from '../http/body-text';
import { unpackBody } from '../http/content-encoding';
import { type Deadline, startDeadline } from '../http/deadline';
import { frameRequest } from '../http/framing';
import { forwardingProxy, planRoute } from '../http/route';
import { type RawResponse, transmit } from '../http/transport';
import { freshStamp } from '../oauth/protocol-parameters';
import { findProblem } from '../problems/find';
import { authorizeRequest, requireConsumerKey } from './authorize';
import { buildRequest } from './build';
import type { AuthorizedRequest, ResolvedRequest, SendOptions, SendResult } from './context';
import { type Leg, planRedirect } from './redirect';
import { viewRequest } from './view';

interface HopResult {
  hop: Hop;
  sent: AuthorizedRequest;
  sentAt: number;
  response: SendResult['response'];
  failure: Failure | null;
  next?: Leg;
}

const TOO_MANY_REDIRECTS: Failure = {
  code: 'too-many-redirects',
  message: `The server was still redirecting after ${LIMITS.redirects} redirects.`,
  hint: 'Look through the hops for a loop. A login page that waits for a cookie is a common cause.',
};

/**
 * Signs and sends a request, and follows its redirects. Bad input is thrown before anything is sent;
 * whatever goes wrong after that is the exchange's `failure`.
 */
export async function sendRequest(resolved: ResolvedRequest, options: SendOptions = {}): Promise<SendResult> {
  const { auth, settings } = resolved.request;
  const request = await buildRequest(resolved.request, resolved.readFile);
  requireConsumerKey(auth);
  const deadline = startDeadline(settings.timeoutMs, options.signal);
  const send = (leg: Leg) => sendHop(leg, resolved, options, deadline);
  try {
    let last = await send({ request, auth });
    const { sent, sentAt } = last;
    const hops = [last.hop];
    while (last.next && hops.length <= LIMITS.redirects) {
      try {
        last = await send(last.next);
        hops.push(last.hop);
      } catch (error) {
        last = { ...last, next: undefined, failure: toFailure(error) };
      }
    }
    const failure = last.next ? TOO_MANY_REDIRECTS : last.failure;
    const exchange: Exchange = {
      id: options.id ?? randomUUID(),
      sentAt,
      hops,
      failure,
      problem: problemOf(last),
    };
    return { exchange, sent, response: last.response };
  } finally {
    deadline.stop();
  }
}

async function sendHop(
  leg: Leg,
  resolved: ResolvedRequest,
  { network = DEFAULT_NETWORK_SETTINGS, clockOffset, directOrigin, lookup }: SendOptions,
  deadline: Deadline,
): Promise<HopResult> {
  const { settings } = resolved.request;
  const url = new URL(leg.request.url);
  const sentAt = Date.now();
  const stamp = freshStamp(sentAt + (clockOffset?.(url.host) ?? 0) * 1000);
  const sent = await authorizeRequest(leg.request, leg.auth, stamp, resolved.readFile);
  const { request, trace } = sent;
  const route = await planRoute(
    url,
    url.origin === directOrigin ? { ...network, proxyMode: 'off' } : network,
    settings.verifyTls,
    lookup,
  );
  const framed = frameRequest(request, forwardingProxy(route) !== null);
  const { response: raw, failure } = await transmit(framed, route, deadline);
  const requestView = viewRequest(framed, trace, resolved.secrets);
  if (!raw) return { hop: { request: requestView, response: null }, sent, sentAt, response: null, failure };

  const { bytes, note, failure: unpackFailure = null } = await unpackBody(raw.body, raw.headers);
  const redirection = failure ? {} : planRedirect(leg, trace, raw, settings);
  const view = viewResponse(raw, bytes, [note, redirection.note]);
  return {
    hop: { request: requestView, response: view },
    sent,
    sentAt,
    response: fullResponse(view, bytes),
    failure: failure ?? unpackFailure,
    next: redirection.next,
  };
}

/** It is given the text that the inspector shows, so that each place in the report can be pointed at. */
function problemOf({ hop: { request, response }, sentAt }: HopResult): Exchange['problem'] {
  if (!response) return null;
  const { status, headers, binary, body } = response;
  return findProblem({ status, headers, body: binary ? '' : body }, { request, sentAt });
}

function viewResponse(raw: RawResponse, bytes: Buffer, remarks: (string | undefined)[]): ResponseView {
  const { httpVersion, status, statusText, headers, timing } = raw;
  const notes = remarks.filter((remark) => remark !== undefined);
  if (raw.overran) notes.push('The server sent more than the length that it declared. The rest was dropped.');
  const { body, binary, truncated } = previewBody(bytes, headers);
  const wireSize = raw.body.length;
  return {
    httpVersion,
    status,
    statusText,
    headers,
    timing,
    body,
    binary,
    truncated,
    wireSize,
    size: bytes.length,
    notes,
  };
}

function fullResponse(view: ResponseView, bytes: Buffer): SendResult['response'] {
  const { status, headers } = view;
  let text = view.binary || view.truncated ? undefined : view.body;
  return {
    status,
    headers,
    bytes,
    // Decoding a large body is slow, and the window never asks for it.
    get body() {
      text ??= decodeBody(bytes, headers);
      return text;
    },
  };
}
