import { FORM_CONTENT_TYPE, type Pair } from '@shared/wire';
import { formatForm } from '../../oauth/form';

export interface Reply {
  status: number;
  headers: Pair[];
  body: string;
}

export function typedReply(status: number, type: string, body: string): Reply {
  return { status, headers: [['Content-Type', type]], body };
}

export function formReply(fields: Pair[], status = 200): Reply {
  return typedReply(status, FORM_CONTENT_TYPE, formatForm(fields));
}

export function jsonReply(value: unknown): Reply {
  return typedReply(200, 'application/json', JSON.stringify(value));
}

export function textReply(status: number, text: string): Reply {
  return typedReply(status, 'text/plain; charset=utf-8', `${text}\n`);
}

export function redirectReply(location: string): Reply {
  return { status: 302, headers: [['Location', location]], body: '' };
}

export function withHeader(reply: Reply, ...header: Pair): Reply {
  return { ...reply, headers: [...reply.headers, header] };
}

/** A request that is turned away as HTTP, before OAuth comes into it. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}
