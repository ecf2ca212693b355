import { Code, Save, Send } from 'lucide-react';
import { Button, CommandButton, commandTip } from '../../ui/Button';
import { FieldMessage } from '../../ui/Field';
import { Select } from '../../ui/inputs';
import { askText } from '../../ui/questions';
import { VariableInput } from '../../ui/VariableInput';
import { URL_INPUT_ID } from '../tabs/commands';
import { type Tab, updateRequest } from '../tabs/store';
import { pasteRequest } from '../transfer/paste';
import { useMessages } from './issues';
import styles from './RequestEditor.module.css';
import { cancelSend, sendTab, useSend } from './sends';

const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const OTHER = 'Other…';
const MESSAGE_ID = 'request-url-message';

export function UrlBar({ tab: { id, request } }: { tab: Tab }) {
  const { pendingId } = useSend(id);
  const messages = useMessages();
  const methods = [...new Set([...USUAL_METHODS, request.method, OTHER])];

  async function chooseMethod(chosen: string) {
    const method =
      chosen === OTHER
        ? await askText({ title: 'Another method', label: 'HTTP method', action: 'Use it' })
        : chosen;
    if (method) updateRequest(id, { method: method.toUpperCase() });
  }

  return (
    <>
      <div className={styles.urlBar}>
        <Select
          aria-label="Method"
          aria-invalid={Boolean(messages('method').error)}
          className={styles.method}
          options={methods.map((method) => ({ value: method, label: method }))}
          value={request.method}
          onChange={chooseMethod}
        />
        <VariableInput
          id={URL_INPUT_ID}
          aria-label="URL"
          aria-describedby={MESSAGE_ID}
          aria-invalid={Boolean(messages('url').error)}
          placeholder="https://… or paste a cURL command"
          value={request.url}
          onChange={(url) => updateRequest(id, { url })}
          onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && sendTab(id)}
          onPaste={(event) => pasteRequest(id, event.clipboardData.getData('text')) && event.preventDefault()}
        />
        <Button
          className={styles.send}
          variant={pendingId ? 'secondary' : 'primary'}
          icon={Send}
          busy={Boolean(pendingId)}
          title={commandTip(pendingId ? 'request.cancel' : 'request.send')}
          onClick={() => (pendingId ? cancelSend(id) : sendTab(id))}
        >
          {pendingId ? 'Cancel' : 'Send'}
        </Button>
        <CommandButton command="request.save" icon={Save} />
        <CommandButton command="request.copyAs" icon={Code} />
      </div>
      <FieldMessage id={MESSAGE_ID} {...messages('method', 'url')} />
    </>
  );
}
