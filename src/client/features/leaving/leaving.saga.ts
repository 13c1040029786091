import { call, select } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { saveFile } from '../../shared/connectivity/saveFile.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { selectUserId } from '../auth/auth.reducer.ts';
import { farewell } from '../auth/farewell.saga.ts';
import { exportRequested, userDeleteRequested } from './leaving.actions.ts';
import { deleteUser, exportData } from './leaving.api.ts';

export function* doExport(): Work {
  const body = requireBody(yield* callApi(exportData, yield* select(selectUserId)));
  const json = new Blob([JSON.stringify(body, null, 2)], { type: 'application/json' });
  yield* call(saveFile, json, 'my-data.json');
}

export function* doDeleteUser({ payload }: ActionOf<typeof userDeleteRequested>): Work {
  yield* callApi(deleteUser, yield* select(selectUserId), payload);
  yield* farewell('Your user has been deleted. Goodbye.', '/');
}

export const watchExport = onSubmit(exportRequested, doExport);
export const watchDeleteUser = onSubmit(userDeleteRequested, doDeleteUser);

export const leavingFeature: Feature = {
  watchers: [watchExport, watchDeleteUser],
};
