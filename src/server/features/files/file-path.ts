import { join } from 'node:path';

/** Where the bytes of a row of `files` are. They never change, and go only after the row has. */
export const filePath = (dataDir: string, id: string): string => join(dataDir, 'files', id);
