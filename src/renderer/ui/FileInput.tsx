import { FolderOpen } from 'lucide-react';
import { attempt } from '../lib/ipc';
import { IconButton } from './Button';
import type { ValueProps } from './inputs';
import { VariableInput } from './VariableInput';

/** A path that can be typed or chosen. `title` heads the native dialog. */
export function FileInput({ title, ...input }: ValueProps<'input'> & { title: string }) {
  async function choose() {
    const path = await attempt('shell.pickFile', { title });
    if (path) input.onChange(path);
  }
  return (
    <>
      <VariableInput placeholder="Path to a file" {...input} />
      <IconButton icon={FolderOpen} label={title} onClick={choose} />
    </>
  );
}
