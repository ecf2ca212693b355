import type { Body } from '@shared/request';
import type { Option } from '../../../ui/inputs';

export const BODY_KINDS: readonly Option<Body['kind']>[] = [
  { value: 'none', label: 'None' },
  { value: 'form', label: 'Form' },
  { value: 'json', label: 'JSON' },
  { value: 'xml', label: 'XML' },
  { value: 'text', label: 'Text' },
  { value: 'multipart', label: 'Multipart' },
  { value: 'file', label: 'File' },
];

export const bodyLabel = (kind: Body['kind']) => BODY_KINDS.find(({ value }) => value === kind)?.label;

/** A body of another kind, with the content of the latest earlier body that fits it. */
export function bodyOfKind(kind: Body['kind'], earlier: readonly Body[]): Body {
  switch (kind) {
    case 'none':
      return { kind };
    case 'form':
      return earlier.findLast((body) => body.kind === kind) ?? { kind, fields: [] };
    case 'multipart':
      return earlier.findLast((body) => body.kind === kind) ?? { kind, parts: [] };
    case 'file':
      return earlier.findLast((body) => body.kind === kind) ?? { kind, path: '' };
    default:
      return { kind, text: earlier.findLast((body) => 'text' in body)?.text ?? '' };
  }
}
