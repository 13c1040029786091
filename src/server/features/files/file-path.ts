import { join } from 'node:path';

/** The path of a file's content. The content never changes, and is deleted only after its row. */
export const filePath = (dataDir: string, id: string): string => join(dataDir, 'files', id);
