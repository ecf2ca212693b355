import { invalidInput } from '@shared/failure';
import { headerValue, type Pair, type TextResponse } from '@shared/wire';
import { z } from 'zod';
import { formatForm } from '../../oauth/form';
import { formDecode } from '../../oauth/percent';
import type { CapturedRequest } from './captured';
import { parseJson } from './json';
import { declaredLength, withoutPseudoHeaders } from './message';
import { looseList, looseText, readShape } from './shapes';

const headersShape = looseList(z.object({ name: looseText, value: looseText })).transform((headers) =>
  withoutPseudoHeaders(headers.map(({ name, value }): Pair => [name, value])),
);

const entryShape = z.object({
  request: z.object({
    method: z.string(),
    url: z.string(),
    headers: headersShape,
    postData: z
      .object({
        mimeType: looseText,
        text: looseText,
        encoding: looseText,
        params: looseList(
          z.object({ name: looseText, value: looseText, fileName: looseText, contentType: looseText }),
        ),
      })
      .nullish(),
  }),
  response: z
    .object({
      status: looseText.transform(Number),
      headers: headersShape,
      content: z.object({ text: looseText, encoding: looseText }).nullish(),
    })
    .optional()
    .catch(undefined),
});
type Entry = z.output<typeof entryShape>;

const archiveShape = z.object({ log: z.object({ entries: z.array(entryShape) }) });

/** Reads an HTTP Archive, or one entry copied out of one. */
export function parseHar(text: string): CapturedRequest[] {
  return readHar(parseJson(text.trimStart()));
}

export function isHar(document: unknown): boolean {
  const marks = [
    z.object({ log: z.object({}) }),
    z.object({ request: z.object({ httpVersion: z.string() }) }),
  ];
  return marks.some((mark) => mark.safeParse(document).success);
}

export function readHar(document: unknown): CapturedRequest[] {
  const entries = z.object({ request: z.object({}) }).safeParse(document).success
    ? [readShape(entryShape, document, 'The HAR entry')]
    : readShape(archiveShape, document, 'The HAR file').log.entries;
  if (entries.length === 0) throw invalidInput('The HAR file has no entries.');
  return entries.map(readEntry);
}

function readEntry({ request: { method, url, headers, postData }, response }: Entry): CapturedRequest {
  if (postData?.mimeType && headerValue(headers, 'content-type') === undefined) {
    headers.push(['Content-Type', postData.mimeType]);
  }
  const captured: CapturedRequest = {
    request: { method, url: url.replace(/#.*/s, ''), headers, body: contentBytes(postData) },
    schemeKnown: true,
    notes: [],
    // A request that got no answer is recorded with status 0.
    ...(response?.status && { response: readResponse(response) }),
  };
  if (postData?.text) return captured;

  const params = postData?.params ?? [];
  if (params.length === 0) {
    if (declaredLength(headers)) captured.notes.push('The archive did not record the request body.');
  } else if (postData?.mimeType.toLowerCase().startsWith('multipart/')) {
    const parts = params.map(({ name, value, fileName, contentType }) => {
      return { name, value: fileName || value, enabled: true, isFile: fileName !== '', contentType };
    });
    captured.describedBody = { kind: 'multipart', parts };
  } else {
    // HAR does not say whether fields are encoded. Chrome leaves them so, and Firefox decodes them.
    const isEncoded = params.some(({ name, value }) => /%[\da-f]{2}/i.test(name + value));
    const decode = (text: string) => (isEncoded ? formDecode(text) : text);
    captured.request.body = Buffer.from(
      formatForm(params.map(({ name, value }) => [decode(name), decode(value)])),
    );
    captured.notes.push('The archive lists form fields but not the bytes sent, so the body was rebuilt.');
  }
  return captured;
}

function readResponse({ status, headers, content }: NonNullable<Entry['response']>): TextResponse {
  return { status, headers, body: contentBytes(content).toString() };
}

function contentBytes(content: { text: string; encoding: string } | null | undefined): Buffer {
  return Buffer.from(content?.text ?? '', content?.encoding === 'base64' ? 'base64' : 'utf8');
}
