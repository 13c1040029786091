import type { FastifyRequest } from 'fastify';
import { ApiError } from '../../shared/errors.ts';
import { FormError } from '../../shared/form-errors.ts';

export interface UploadForm {
  originalName: string;
  name: unknown;
  size: number;
}

/** Stores the file's bytes, and says how many there were. */
type Save = (chunks: AsyncIterable<Buffer>) => Promise<number>;

export type ReadForm = (save: Save) => Promise<UploadForm>;

// `upload.ts` checks the size against the file limit and the quota, so the parser needs no limit.
const limits = { fileSize: Infinity, fieldSize: 4096, parts: 20 };

const ONE_FILE = { uploadedFile: ['Send exactly one file, as "uploadedFile".'] };

export const brokenUpload = (): ApiError =>
  new ApiError(400, 'broken_upload', 'The upload was cut short or malformed. Try again.');

/** Turns a read error into a 400. Unlike a failed write to disk, it is the sender's fault. */
async function* fromSender<Item>(source: AsyncIterable<Item>): AsyncIterable<Item> {
  try {
    yield* source;
  } catch {
    throw brokenUpload();
  }
}

/** Browsers send a quote in a file's name as `%22`, and escape nothing else that a name may hold. */
const unescapeName = (filename = ''): string => filename.replaceAll('%22', '"');

/** Reads the whole form, in which `name` may come before or after the file. */
export async function readUploadForm(request: FastifyRequest, save: Save): Promise<UploadForm> {
  // The parser would wait for ever on a connection that has already closed.
  if (request.raw.destroyed) throw brokenUpload();
  let name: unknown;
  let file: Omit<UploadForm, 'name'> | undefined;
  try {
    for await (const part of fromSender(request.parts({ limits }))) {
      if (part.type === 'file') {
        if (file || part.fieldname !== 'uploadedFile') throw new FormError(ONE_FILE);
        const size = await save(fromSender<Buffer>(part.file));
        file = { originalName: unescapeName(part.filename), size };
      } else if (part.fieldname === 'name') name = part.value;
    }
  } finally {
    // Drain the request, because a browser reads an error reply only after it has sent everything.
    request.raw.unpipe().resume();
  }
  if (!file) throw new FormError(ONE_FILE);
  return { ...file, name };
}
