import { callApi } from '../../shared/connectivity/context.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { activationRequested, userLogoutRequested } from './admin.actions.ts';
import * as admin from './admin.api.ts';
import { foundUsers, managedUser, userActivity, userSessions } from './admin.reducer.ts';

const ON_SCREEN = [managedUser, userSessions, userActivity];

function* doActivation({ payload: { id, enabled } }: ActionOf<typeof activationRequested>): Work {
  yield* callApi(admin.setEnabled, id, enabled);
  yield* showChange(
    enabled ? 'They can log in again.' : 'They are deactivated and logged out.',
    ...ON_SCREEN,
  );
}

function* doUserLogout({ payload: { id } }: ActionOf<typeof userLogoutRequested>): Work {
  yield* callApi(admin.endSessions, id);
  yield* showChange('Their devices are logged out.', ...ON_SCREEN);
}

export const adminFeature: Feature = {
  slices: [foundUsers, managedUser, userSessions, userActivity],
  watchers: [
    onLoad(foundUsers, admin.searchUsers),
    onLoad(managedUser, admin.getUser),
    onLoad(userSessions, admin.listUserSessions),
    onLoad(userActivity, admin.listUserActivity),
    onSubmit(activationRequested, doActivation),
    onSubmit(userLogoutRequested, doUserLogout),
  ],
};
