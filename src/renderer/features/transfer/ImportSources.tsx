import { File, FolderOpen, X } from 'lucide-react';
import { attempt } from '../../lib/ipc';
import { Button, IconButton } from '../../ui/Button';
import { TextArea } from '../../ui/inputs';
import { Muted } from '../../ui/labels';
import { Inline } from '../../ui/layout';
import styles from './transfer.module.css';

export interface Sources {
  paths: string[];
  text: string;
}

export function ImportSources({
  sources,
  onChange,
}: {
  sources: Sources;
  onChange: (sources: Sources) => void;
}) {
  const { paths, text } = sources;

  async function pick(kind: 'files' | 'folder') {
    const picked = (await attempt('import.pick', kind)) ?? [];
    if (picked.length > 0) onChange({ text, paths: [...new Set([...paths, ...picked])] });
  }

  return (
    <>
      {(paths.length === 0 || text) && (
        <TextArea
          aria-label="Text to import"
          placeholder="Paste a cURL command, a raw HTTP request or the content of an export"
          className={styles.pasted}
          rows={6}
          value={text}
          onChange={(typed) => onChange({ paths, text: typed })}
        />
      )}
      {paths.length > 0 && (
        <ul className={styles.paths} aria-label="Chosen files">
          {paths.map((path) => {
            const name = path.split(/[\\/]/).at(-1);
            const remove = () => onChange({ text, paths: paths.filter((other) => other !== path) });
            return (
              <li key={path}>
                <span title={path}>{name}</span>
                <IconButton icon={X} label={`Remove ${name}`} onClick={remove} />
              </li>
            );
          })}
        </ul>
      )}
      <Inline>
        <Button icon={File} onClick={() => pick('files')}>
          {paths.length > 0 ? 'Add files…' : 'Choose files…'}
        </Button>
        <Button icon={FolderOpen} onClick={() => pick('folder')}>
          Bruno folder…
        </Button>
      </Inline>
      {paths.length === 0 && !text && (
        <Muted>
          Reads Postman 2.0 and 2.1, Insomnia 4 and 5, Bruno, HAR, cURL and raw HTTP. Choose environments
          together with their collection. You see what comes in before anything is saved.
        </Muted>
      )}
    </>
  );
}
