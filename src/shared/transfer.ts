import type { RequestDraft } from './request';

/** Something that an import or export dropped or changed, with every place where it did. */
export interface Remark {
  message: string;
  /** Files, folders and requests, as in `Orders / List`. Empty when it concerns the whole. */
  places: string[];
}

/** A file or a Bruno folder, or text with what to call it in a message. */
export type ImportInput = { path: string } | { text: string; label: string };

export interface PastedRequest {
  request: RequestDraft;
  notes: string[];
}

export interface ImportSummary {
  name: string;
  /** The formats that were recognised. */
  formats: string[];
  requests: number;
  oauth1Requests: number;
  environments: string[];
  remarks: Remark[];
}

export const COPY_FORMATS = ['curl', 'http', 'node', 'python', 'php'] as const;
export type CopyFormat = (typeof COPY_FORMATS)[number];

export interface CopiedRequest {
  text: string;
  /** What the reader should know before using the text. */
  notes: string[];
  /** Whether the text has secrets in it, or would have if they were asked for. */
  carriesSecrets: boolean;
}
