import { callApi } from '../../shared/connectivity/context.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { activationRequested, userLogoutRequested } from './admin.actions.ts';
import * as admin from './admin.api.ts';
import { foundUsers, managedUser, userActivity, userSessions } from './admin.reducer.ts';

const ON_SCREEN = [managedUser, userSessions, userActivity];

export function* doActivation({
  payload: { id, enabled },
}: ActionOf<typeof activationRequested>): Work {
  yield* callApi(admin.setEnabled, id, enabled);
  yield* showChange(
    enabled ? 'They can log in again.' : 'They are deactivated and logged out.',
    ...ON_SCREEN,
  );
}

export function* doUserLogout({ payload: { id } }: ActionOf<typeof userLogoutRequested>): Work {
  yield* callApi(admin.endSessions, id);
  yield* showChange('Their devices are logged out.', ...ON_SCREEN);
}

export const watchFoundUsers = onLoad(foundUsers, admin.searchUsers);
export const watchManagedUser = onLoad(managedUser, admin.getUser);
export const watchUserSessions = onLoad(userSessions, admin.listUserSessions);
export const watchUserActivity = onLoad(userActivity, admin.listUserActivity);
export const watchActivation = onSubmit(activationRequested, doActivation);
export const watchUserLogout = onSubmit(userLogoutRequested, doUserLogout);

export const adminFeature: Feature = {
  slices: [foundUsers, managedUser, userSessions, userActivity],
  watchers: [
    watchFoundUsers,
    watchManagedUser,
    watchUserSessions,
    watchUserActivity,
    watchActivation,
    watchUserLogout,
  ],
};
