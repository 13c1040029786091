import { call } from 'typed-redux-saga';
import type { AccountFile } from '../../../contract/files.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';
import { ApiError, isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { saveFile } from '../../shared/connectivity/saveFile.ts';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { writeToAccount } from '../accounts/accounts.saga.ts';
import {
  fileDeleteRequested,
  fileDownloadRequested,
  fileRenameRequested,
} from './files.actions.ts';
import { deleteFile, downloadFile, getStorageUse, listFiles, renameFile } from './files.api.ts';
import { files, storageUse, uploads } from './files.reducer.ts';
import { watchUploads } from './uploads.saga.ts';

const EXTENSION = /\.[a-z][a-z\d]*$|\.\d[a-z]+$/i;

/** A file that was renamed without its extension gets it back, so that it still opens. */
const savedName = ({ displayedFileName: name, originalFileName }: AccountFile): string =>
  EXTENSION.test(name) ? name : name + (EXTENSION.exec(originalFileName)?.[0] ?? '');

function* doDownload({ payload: { id, file } }: ActionOf<typeof fileDownloadRequested>): Work {
  try {
    const { body } = yield* callApi(downloadFile, { id, fileId: file.id });
    yield* call(saveFile, body, savedName(file));
  } catch (error) {
    if (!isApiError(error, 403)) throw error;
    yield* reload(files);
    throw new ApiError('That file is no longer there.', 403);
  }
}

function* changeFiles(write: (api: Api) => Answer, message: string): Work {
  try {
    yield* writeToAccount(write);
  } catch (error) {
    if (isApiError(error, 403)) yield* reload(files);
    throw error;
  }
  yield* showChange(message, files, storageUse);
}

const doRename = ({ payload }: ActionOf<typeof fileRenameRequested>): Work =>
  changeFiles((api) => renameFile(api, payload, payload.name), 'The file is renamed.');

const doDelete = ({ payload }: ActionOf<typeof fileDeleteRequested>): Work =>
  changeFiles((api) => deleteFile(api, payload), 'The file is deleted.');

export const filesFeature: Feature = {
  slices: [files, storageUse, uploads],
  watchers: [
    onLoad(files, listFiles),
    onLoad(storageUse, getStorageUse),
    onEach(fileDownloadRequested, doDownload),
    onSubmit(fileRenameRequested, doRename),
    onEach(fileDeleteRequested, doDelete),
    watchUploads,
  ],
};
