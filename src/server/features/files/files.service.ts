import type { Readable } from 'node:stream';
import type { AccountFile, FileParams, StorageUse } from '../../../contract/files.ts';
import { MEGABYTE } from '../../shared/config/config.ts';
import { type Context, transact } from '../../shared/context.ts';
import { ApiError, forbidden, unavailable } from '../../shared/errors.ts';
import { assertValid, BAD_CHARACTERS, lineProblems } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Guard } from '../../shared/http/permit.ts';
import { timestamp } from '../../shared/time.ts';
import { lockPermitted, permitAccount } from '../accounts/access.ts';
import type { AccountAction } from '../accounts/accounts.voters.ts';
import { emitFileEvent } from './files.events.ts';
import { type FileRow, getFile, setFileName, sumFileSizes } from './files.queries.ts';
import { releaseFiles } from './loose-files.ts';
import { openStore, placesOf } from './open-store.ts';
import { StoreError } from './store.ts';

const NAME_MAX_LENGTH = 255;
/**
 * These reverse the text's direction, so that "fdp.exe" shows as "exe.pdf". No language needs them.
 */
const DIRECTION_OVERRIDES = /[\u202d\u202e]/;

export function fileNameProblems(name: string): string[] {
  const isUnfit = !name.isWellFormed() || DIRECTION_OVERRIDES.test(name);
  if (isUnfit) return [BAD_CHARACTERS];
  return lineProblems(name.trim(), NAME_MAX_LENGTH);
}

export const fileView = (file: FileRow): AccountFile => ({
  id: file.id,
  originalFileName: file.originalName,
  internalFileName: file.id,
  guessedExtension: file.extension,
  displayedFileName: file.displayedName,
  fileSize: file.size,
  createdAt: timestamp(file.createdAt),
});

export const storageUse = async ({ db, config }: Context, id: string): Promise<StorageUse> => ({
  usedBytes: await sumFileSizes(db, id),
  quotaBytes: config.accountQuotaMb * MEGABYTE,
});

/** A file that is missing and one in another account are refused alike. */
export async function requireFile({ db }: Context, { id, fileId }: FileParams): Promise<FileRow> {
  const file = await getFile(db, id, fileId);
  if (!file) throw forbidden();
  return file;
}

/** The `onRequest` of a route for one file. */
export const permitFile =
  (ctx: Context, action: AccountAction): Guard =>
  async (request) => {
    await permitAccount(ctx, action)(request);
    await requireFile(ctx, request.params as FileParams);
  };

/** Throws a failure of the store as a 503, and logs its cause. Other errors are thrown as they are. */
export function throwForUser({ log }: Context, error: unknown): never {
  if (!(error instanceof StoreError)) throw error;
  log.error({ setting: error.setting }, error.message);
  throw unavailable('storage_unavailable', 'Files are unavailable for now. Try again soon.');
}

export async function openContent(ctx: Context, { id, accountId }: FileRow): Promise<Readable> {
  const store = await openStore(ctx.config);
  const content = await store.read(id).catch((error: unknown) => throwForUser(ctx, error));
  if (content) return content;
  // If the file was deleted a moment ago, this throws a 403, and no error is logged.
  await requireFile(ctx, { id: accountId, fileId: id });
  ctx.log.error({ fileId: id }, `A file is missing from ${placesOf(ctx.config)}`);
  throw new ApiError(404, 'content_missing', "This file's content is missing on the server.");
}

export const renameFile = (
  ctx: Context,
  actor: Actor,
  at: FileParams,
  name: string,
): Promise<void> =>
  transact(ctx, async (tx) => {
    await lockPermitted(tx, actor, 'manage', at);
    const file = await requireFile(tx, at);
    assertValid({ name: fileNameProblems(name) });
    await setFileName(tx.db, file.id, name.trim());
    await emitFileEvent(tx, 'file.updated', { ...file, displayedName: name.trim() });
  });

export const deleteFile = (ctx: Context, actor: Actor, at: FileParams): Promise<void> =>
  transact(ctx, async (tx) => {
    await lockPermitted(tx, actor, 'manage', at);
    const file = await requireFile(tx, at);
    await releaseFiles(tx, at.id, file.id);
    await emitFileEvent(tx, 'file.deleted', file);
  });
