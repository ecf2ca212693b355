/** Parameters and headers are ordered pairs, never objects: order and repeats matter. */
export type Pair = [name: string, value: string];

/** A request as it travels. Signing and verifying both start from this. */
export interface WireRequest {
  method: string;
  /** Absolute, with the path and query exactly as in the request line. */
  url: string;
  headers: Pair[];
  body: Uint8Array;
}

/** A response with its body unpacked and decoded to text. */
export interface TextResponse {
  /** Null when only a body was captured. */
  status: number | null;
  headers: Pair[];
  body: string;
}

export const FORM_CONTENT_TYPE = 'application/x-www-form-urlencoded';

export function headerValues(headers: readonly Pair[], name: string): string[] {
  const wanted = name.toLowerCase();
  return headers.filter((header) => header[0].toLowerCase() === wanted).map((header) => header[1]);
}

export function headerValue(headers: readonly Pair[], name: string): string | undefined {
  const wanted = name.toLowerCase();
  return headers.find((header) => header[0].toLowerCase() === wanted)?.[1];
}

export function withoutHeader(headers: readonly Pair[], name: string): Pair[] {
  const unwanted = name.toLowerCase();
  return headers.filter((header) => header[0].toLowerCase() !== unwanted);
}

/** The Content-Type in lower case without its parameters; empty when there is none. */
export function mediaType(headers: readonly Pair[]): string {
  const value = headerValue(headers, 'content-type') ?? '';
  const end = value.indexOf(';');
  return (end < 0 ? value : value.slice(0, end)).trim().toLowerCase();
}

/** Undefined unless the body is `multipart/form-data`. */
export function multipartBoundary(headers: readonly Pair[]): string | undefined {
  if (mediaType(headers) !== 'multipart/form-data') return undefined;
  const [, quoted, bare] =
    /;\s*boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(headerValue(headers, 'content-type') ?? '') ?? [];
  return quoted ?? bare;
}
