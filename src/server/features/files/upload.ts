import type { StorageUse } from '../../../contract/files.ts';
import { MEGABYTE } from '../../shared/config/config.ts';
import { type Context, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { assertValid, FormError } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import { lockPermitted } from '../accounts/access.ts';
import { emitFileEvent } from './files.events.ts';
import { countFiles, type FileRow, insertFile } from './files.queries.ts';
import { fileNameProblems, storageUse, throwForUser } from './files.service.ts';
import { guessType, UNKNOWN_TYPE } from './guess-type.ts';
import { claimLoose } from './loose-files.queries.ts';
import { abandonUpload, announceUpload, leased } from './loose-files.ts';
import { openStore } from './open-store.ts';
import { brokenUpload, type ReadForm, type UploadForm } from './upload-form.ts';

async function requireBelowFileLimit({ db, config }: Context, accountId: string): Promise<void> {
  if ((await countFiles(db, accountId)) < config.maxFilesPerAccount) return;
  const most = config.maxFilesPerAccount.toLocaleString('en');
  const message = `This account has reached its limit of files (${most}). Delete some to make room.`;
  throw new ApiError(409, 'too_many_files', message);
}

function requireRoom({ config }: Context, use: StorageUse, size: number): void {
  if (size > config.maxFileMb * MEGABYTE) {
    throw new ApiError(413, 'file_too_large', `A file can be ${config.maxFileMb} MB at most.`);
  }
  if (use.usedBytes + size > use.quotaBytes) {
    const message = `This file does not fit in the account's ${config.accountQuotaMb} MB.`;
    throw new ApiError(413, 'quota_exceeded', message);
  }
}

/** Stops at the first chunk that does not fit, before it is written. */
async function* fitting(
  ctx: Context,
  use: StorageUse,
  chunks: AsyncIterable<Buffer>,
): AsyncIterable<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    requireRoom(ctx, use, size);
    yield chunk;
  }
}

function namesOf(form: UploadForm): Pick<FileRow, 'originalName' | 'displayedName'> {
  const { originalName, name = '' } = form;
  if (typeof name !== 'string') {
    throw new FormError({ name: ['This value should be of type string.'] });
  }
  assertValid({
    uploadedFile: fileNameProblems(originalName).map((problem) => `Its name: ${problem}`),
    name: name.trim() ? fileNameProblems(name) : [],
  });
  return { originalName: originalName.trim(), displayedName: name.trim() || originalName.trim() };
}

const keep = (ctx: Context, actor: Actor, file: FileRow): Promise<FileRow> =>
  transact(ctx, async (tx) => {
    await lockPermitted(tx, actor, 'upload', { id: file.accountId });
    // Check the limits again: other uploads may have used them up since this one began.
    await requireBelowFileLimit(tx, file.accountId);
    requireRoom(tx, await storageUse(tx, file.accountId), file.size);
    if (!(await claimLoose(tx.db, file.id))) throw brokenUpload();
    await insertFile(tx.db, file);
    await emitFileEvent(tx, 'file.created', file);
    return file;
  });

/** The bytes are stored before the row is committed, so a listed file can always be read. */
export async function upload(
  ctx: Context,
  actor: Actor,
  accountId: string,
  readForm: ReadForm,
): Promise<FileRow> {
  await requireBelowFileLimit(ctx, accountId);
  const id = ctx.ids.next();
  const store = await openStore(ctx.config);
  const use = await storageUse(ctx, accountId);
  await announceUpload(ctx, id);
  try {
    let type = UNKNOWN_TYPE;
    const form = await readForm((chunks) =>
      store.write(id, leased(ctx, id, fitting(ctx, use, chunks)), async (start) => {
        type = await guessType(start);
      }),
    );
    const described = { ...namesOf(form), ...type, size: form.size };
    const origin = { id, accountId, uploaderId: actor.id, createdAt: ctx.clock.now() };
    return await keep(ctx, actor, { ...origin, ...described });
  } catch (error) {
    await abandonUpload(ctx, id, error);
    throwForUser(ctx, error);
  }
}
