import picocolors from 'picocolors';

// Left to itself, the library also colours a pipe on Windows and whenever CI is set.
const isWanted = process.stdout.isTTY || Boolean(process.env.FORCE_COLOR);

export const colors = picocolors.createColors(picocolors.isColorSupported && isWanted);
