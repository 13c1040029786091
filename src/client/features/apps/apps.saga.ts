import { callApi } from '../../shared/connectivity/context.ts';
import { onEach, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { appRevokeRequested, scopeWithdrawRequested } from './apps.actions.ts';
import { listApps, revokeApp, withdrawScope } from './apps.api.ts';
import { apps } from './apps.reducer.ts';

export function* doRevokeApp({ payload: id }: ActionOf<typeof appRevokeRequested>): Work {
  yield* callApi(revokeApp, id);
  yield* showChange("The app's access is revoked.", apps);
}

export function* doWithdrawScope({
  payload: { id, scope },
}: ActionOf<typeof scopeWithdrawRequested>): Work {
  yield* callApi(withdrawScope, id, scope);
  yield* showChange('The permission is withdrawn.', apps);
}

export const watchApps = onLoad(apps, listApps);
export const watchRevokeApp = onEach(appRevokeRequested, doRevokeApp);
export const watchWithdrawScope = onEach(scopeWithdrawRequested, doWithdrawScope);

export const appsFeature: Feature = {
  slices: [apps],
  watchers: [watchApps, watchRevokeApp, watchWithdrawScope],
};
