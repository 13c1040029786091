import type { AccountFile, FileParams } from '../../../contract/files.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const fileDownloadRequested = defineRequest<{ id: string; file: AccountFile }>(
  'FILE_DOWNLOAD__REQUESTED',
);
export const fileRenameRequested = defineRequest<FileParams & { name: string }>(
  'FILE_RENAME__REQUESTED',
);
export const fileDeleteRequested = defineRequest<FileParams>('FILE_DELETE__REQUESTED');
