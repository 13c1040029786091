import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export interface Upload {
  key: number;
  accountId: string;
  name: string;
  /** Absent while it waits for its turn. */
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
/** Cancels an upload, or clears its error away. */
export const uploadDismissed = defineAction<number>('UPLOAD__DISMISSED');
