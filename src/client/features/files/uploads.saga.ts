import type { Action } from 'redux';
import { buffers, channel } from 'redux-saga';
import { call, fork, put, race, select, take } from 'typed-redux-saga';
import { toFailure } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifyError, notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onEach, type Work } from '../../shared/request/request.saga.ts';
import { reload } from '../../shared/resource/resource.saga.ts';
import { selectSettings } from '../../shared/settings/settings.reducer.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import { uploadFile } from './files.api.ts';
import { files, storageUse, uploads } from './files.reducer.ts';
import { formatSize } from './formatSize.ts';
import {
  type Upload,
  uploadDismissed,
  uploadFailed,
  uploadProgressed,
  uploadRequested,
  uploadsQueued,
  uploadSucceeded,
} from './uploads.actions.ts';

let lastKey = 0;

/** Sends one file and reports its progress. The Cancel button or a logout aborts the request. */
function* send({ key, accountId }: Upload, file: File): Work {
  const progress = channel<number>(buffers.sliding(1));
  const sending = new AbortController();
  yield* fork(function* () {
    while (true) yield* put(uploadProgressed({ key, percent: yield* take(progress) }));
  });
  try {
    progress.put(0);
    const watcher = { onProgress: progress.put, signal: sending.signal };
    yield* callApi(uploadFile, accountId, file, watcher);
  } finally {
    progress.close();
    sending.abort();
  }
}

function* upload(queued: Upload, file: File): Work {
  const { key, name } = queued;
  try {
    yield* call(send, queued, file);
  } catch (error) {
    yield* put(uploadFailed({ key, error: toFailure(error).message }));
    // The list of uploads shows the error too, but the user may be on another page by now.
    yield* put(notifyError(`${name} was not uploaded.`));
    return;
  }
  yield* reload(files);
  yield* reload(storageUse);
  yield* put(uploadSucceeded(key));
  yield* put(notifySuccess(`${name} is uploaded.`));
}

/** Sends the files one at a time, so that the browser has connections left for other requests. */
export function* doUpload({ payload }: ActionOf<typeof uploadRequested>): Work {
  const { maxFileBytes } = yield* select(selectSettings);
  const tooLarge = `A file can be ${formatSize(maxFileBytes)} at most.`;
  const queue = payload.files.map((file): [Upload, File] => {
    const error = file.size > maxFileBytes ? tooLarge : undefined;
    return [{ key: (lastKey += 1), accountId: payload.id, name: file.name, error }, file];
  });
  yield* put(uploadsQueued(queue.map(([queued]) => queued)));

  const warn = (event: Event): void => event.preventDefault();
  addEventListener('beforeunload', warn);
  try {
    for (const [queued, file] of queue) {
      if (queued.error || !(yield* select(uploads.select)).includes(queued)) continue;
      const cancels = (action: Action): boolean =>
        uploadDismissed.match(action) && action.payload === queued.key;
      yield* race([call(upload, queued, file), take(cancels)]);
    }
  } finally {
    removeEventListener('beforeunload', warn);
  }
}

export const watchUploads = onEach(uploadRequested, doUpload);
