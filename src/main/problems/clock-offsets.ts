import { z } from 'zod';
import { versionedFile } from '../files/versioned-file';

/** Seconds to add to this machine's clock, by host. */
type Offsets = Map<string, number>;

const storedSchema = z.array(z.object({ host: z.string(), seconds: z.number() }));

/** The clock corrections that the user has accepted, kept in a file. */
export function clockOffsetStore(path: string) {
  const file = versionedFile(path, 1, storedSchema);
  let loaded: Promise<Offsets> | undefined;

  function read(): Promise<Offsets> {
    loaded ??= file.read().then(
      (stored = []) => new Map(stored.map(({ host, seconds }) => [host, seconds])),
      (error: unknown) => {
        loaded = undefined;
        throw error;
      },
    );
    return loaded;
  }

  const list = async () => Array.from(await read(), ([host, seconds]) => ({ host, seconds }));

  /** Zero forgets the host. */
  async function set(host: string, seconds: number): Promise<void> {
    const offsets = await read();
    if (seconds === 0) offsets.delete(host);
    else offsets.set(host, seconds);
    await file.write(await list());
  }

  return { read, list, set };
}
