import type { Body, MultipartPart } from '@shared/request';
import { Paperclip } from 'lucide-react';
import { IconButton } from '../../../ui/Button';
import type { ValueCell } from '../../../ui/EditableRow';
import { CodeEditor } from '../../../ui/editor/CodeEditor';
import { Field, FieldMessage } from '../../../ui/Field';
import { FileInput } from '../../../ui/FileInput';
import { Stack } from '../../../ui/layout';
import { BLANK_ROW, RowsEditor } from '../../../ui/RowsEditor';
import { Segmented } from '../../../ui/Tabs';
import { VariableInput } from '../../../ui/VariableInput';
import { withStandIns } from '../../../ui/withheld';
import { useMessages } from '../issues';
import { setAside } from '../set-aside';
import styles from './BodyEditor.module.css';
import { BODY_KINDS, bodyOfKind } from './kinds';

interface BodyProps {
  body: Body;
  onChange: (body: Body) => void;
}

const BLANK_PART: MultipartPart = { ...BLANK_ROW, isFile: false, contentType: '' };

const HINTS: Partial<Record<Body['kind'], string>> = {
  none: 'This request has no body.',
  form: 'Type fields as plain text: they are encoded for you, and signed.',
};
const UNSIGNED_HINT = 'Only forms are signed. A body hash, under Auth, covers this.';

const rememberBody = setAside<Body>();

export function BodyEditor({ tabId, body, onChange }: BodyProps & { tabId: string }) {
  const messages = useMessages();
  return (
    <>
      <div className={styles.bar}>
        <Segmented
          label="Kind of body"
          options={BODY_KINDS}
          value={body.kind}
          onChange={(kind) => onChange(bodyOfKind(kind, rememberBody(tabId, body)))}
        />
        <FieldMessage {...messages('body')} hint={HINTS[body.kind] ?? UNSIGNED_HINT} />
      </div>
      <BodyContent body={body} onChange={onChange} />
    </>
  );
}

function BodyContent({ body, onChange }: BodyProps) {
  switch (body.kind) {
    case 'none':
      return null;
    case 'form':
      return (
        <RowsEditor
          fill
          noun="Field"
          rows={body.fields}
          blank={BLANK_ROW}
          onChange={(fields) => onChange({ ...body, fields })}
        />
      );
    case 'multipart':
      return (
        <RowsEditor
          fill
          noun="Part"
          rows={body.parts}
          blank={BLANK_PART}
          renderValue={(cell) => <PartValue {...cell} />}
          onChange={(parts) => onChange({ ...body, parts })}
        />
      );
    case 'file':
      return (
        <Stack padded>
          <Field label="File to send" hint="Its bytes go out unchanged. Set a Content-Type under Headers.">
            <FileInput
              title="Choose the file to send"
              value={body.path}
              onChange={(path) => onChange({ ...body, path })}
            />
          </Field>
        </Stack>
      );
    default:
      return (
        <CodeEditor
          label="Request body"
          language={body.kind === 'text' ? 'plaintext' : body.kind}
          {...withStandIns({ value: body.text, onChange: (text) => onChange({ ...body, text }) })}
        />
      );
  }
}

function PartValue({ row, label, update }: ValueCell<MultipartPart>) {
  const value = {
    'aria-label': label,
    value: row.value,
    onChange: (text: string) => update({ value: text }),
  };
  return (
    <>
      {row.isFile ? (
        <FileInput title="Choose the file to attach" {...value} />
      ) : (
        <VariableInput placeholder="Value" {...value} />
      )}
      <div className={styles.partType}>
        <VariableInput
          aria-label={`Content type of ${label}`}
          placeholder="Content type"
          value={row.contentType}
          onChange={(contentType) => update({ contentType })}
        />
      </div>
      <IconButton
        icon={Paperclip}
        label={`${label} is a file`}
        aria-pressed={row.isFile}
        onClick={() => update({ isFile: !row.isFile })}
      />
    </>
  );
}
