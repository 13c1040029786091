import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export interface Upload {
  key: number;
  accountId: string;
  name: string;
  /** How much has been sent. It is undefined while the upload waits in the queue. */
  percent?: number;
  error?: string;
}

export const uploadRequested = defineRequest<{ id: string; files: File[] }>('UPLOAD__REQUESTED');
export const uploadsQueued = defineAction<Upload[]>('UPLOADS__QUEUED');
export const uploadProgressed = defineAction<{ key: number; percent: number }>(
  'UPLOAD__PROGRESSED',
);
export const uploadSucceeded = defineAction<number>('UPLOAD__SUCCEEDED');
export const uploadFailed = defineAction<{ key: number; error: string }>('UPLOAD__FAILED');
/** Cancels the upload with this key, or removes it from the list if it has failed. */
export const uploadDismissed = defineAction<number>('UPLOAD__DISMISSED');
