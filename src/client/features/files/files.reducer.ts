import type { AccountFile, StorageUse } from '../../../contract/files.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import {
  type Upload,
  uploadDismissed,
  uploadFailed,
  uploadProgressed,
  uploadsQueued,
  uploadSucceeded,
} from './uploads.actions.ts';

export const files = defineResource<AccountFile[], string>('files');
export const storageUse = defineResource<StorageUse, string>('storageUse');

const update = (list: Upload[], changes: Partial<Upload>): Upload[] =>
  list.map((upload) => (upload.key === changes.key ? { ...upload, ...changes } : upload));

const remove = (list: Upload[], key: number): Upload[] =>
  list.filter((upload) => upload.key !== key);

/** The uploads that are waiting, being sent or have failed, in all of the user's accounts. */
export const uploads = defineSlice<Upload[]>('uploads', [], (on) => [
  on(uploadsQueued, (list, added) => [...list, ...added]),
  on(uploadProgressed, update),
  on(uploadFailed, update),
  on(uploadSucceeded, remove),
  on(uploadDismissed, remove),
]);
