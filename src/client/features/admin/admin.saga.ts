import { push, replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { renewalRequested } from '../auth/auth.actions.ts';
import { selectUserId } from '../auth/auth.reducer.ts';
import { callWithProof } from './admin-proof.saga.ts';
import * as actions from './admin.actions.ts';
import * as admin from './admin.api.ts';
import {
  foundUsers,
  managedUser,
  userActivity,
  userLoginMethods,
  userSessions,
} from './admin.reducer.ts';
import { userPage, USERS_PAGE } from './adminUrls.ts';
import { listSuffix, toListQuery } from './listQuery.ts';
import { isAdminRole } from './roles.ts';

const ON_SCREEN = [managedUser, userLoginMethods, userSessions, userActivity];

export function* doActivation({
  payload: { id, enabled },
}: ActionOf<typeof actions.activationRequested>): Work {
  yield* callWithProof(admin.setEnabled, id, enabled);
  yield* showChange(
    enabled ? 'They can log in again.' : 'They are deactivated and logged out.',
    ...ON_SCREEN,
  );
}

export function* doUserLogout({
  payload: { id },
}: ActionOf<typeof actions.userLogoutRequested>): Work {
  yield* callWithProof(admin.endSessions, id);
  yield* showChange('Their devices are logged out.', ...ON_SCREEN);
}

export function* doAddUser({ payload }: ActionOf<typeof actions.userAddRequested>): Work {
  const { id } = requireBody(yield* callWithProof(admin.addUser, payload), 'id');
  yield* put(push(userPage(id)));
  yield* put(
    notifySuccess(payload.password ? 'They can log in now.' : 'Their invitation is on its way.'),
  );
}

export function* doDeleteUser({
  payload: { id },
}: ActionOf<typeof actions.userDeleteRequested>): Work {
  yield* callWithProof(admin.deleteUser, id);
  // The old list stays on screen while it reloads, so the user is taken out of it first.
  const { args, data, next } = yield* select(foundUsers.select);
  if (data) yield* put(foundUsers.succeeded({ data: data.filter((it) => it.id !== id), next }));
  yield* put(replace(USERS_PAGE + listSuffix(toListQuery(args))));
  yield* put(notifySuccess('The user is deleted.'));
}

export function* doSetEmail({
  payload: { id, ...input },
}: ActionOf<typeof actions.userEmailRequested>): Work {
  yield* callWithProof(admin.setEmail, id, input);
  yield* showChange('The email is saved.', ...ON_SCREEN);
}

export function* doGrantRole({
  payload: { id, role },
}: ActionOf<typeof actions.roleGrantRequested>): Work {
  yield* callWithProof(admin.grantRole, id, role);
  yield* showChange('The role is added.', ...ON_SCREEN);
}

export function* doRevokeRole({
  payload: { id, role },
}: ActionOf<typeof actions.roleRevokeRequested>): Work {
  yield* callWithProof(admin.revokeRole, id, role);
  if (isAdminRole(role) && id === (yield* select(selectUserId))) {
    // The admin area may be closed to them now. The nav bar reads their roles from the token.
    yield* put(replace('/'));
    yield* put(renewalRequested());
    yield* put(notifySuccess('You have given up the role.'));
  } else yield* showChange('The role is removed.', ...ON_SCREEN);
}

export function* doMailPasswordLink({
  payload: { id },
}: ActionOf<typeof actions.userPasswordLinkRequested>): Work {
  yield* callApi(admin.mailPasswordLink, id);
  yield* showChange('The link is on its way.', userActivity);
}

export function* doResetSecondFactor({
  payload: { id },
}: ActionOf<typeof actions.secondFactorResetRequested>): Work {
  yield* callWithProof(admin.resetSecondFactor, id);
  yield* showChange('Two-step login is reset, and their devices are logged out.', ...ON_SCREEN);
}

export const watchFoundUsers = onLoad(foundUsers, admin.searchUsers);
export const watchManagedUser = onLoad(managedUser, admin.getUser);
export const watchUserLoginMethods = onLoad(userLoginMethods, admin.getLoginMethods);
export const watchUserSessions = onLoad(userSessions, admin.listUserSessions);
export const watchUserActivity = onLoad(userActivity, admin.listUserActivity);
export const watchActivation = onSubmit(actions.activationRequested, doActivation);
export const watchUserLogout = onSubmit(actions.userLogoutRequested, doUserLogout);
export const watchAddUser = onSubmit(actions.userAddRequested, doAddUser);
export const watchDeleteUser = onSubmit(actions.userDeleteRequested, doDeleteUser);
export const watchSetEmail = onSubmit(actions.userEmailRequested, doSetEmail);
export const watchGrantRole = onSubmit(actions.roleGrantRequested, doGrantRole);
export const watchRevokeRole = onSubmit(actions.roleRevokeRequested, doRevokeRole);
export const watchMailPasswordLink = onSubmit(
  actions.userPasswordLinkRequested,
  doMailPasswordLink,
);
export const watchResetSecondFactor = onSubmit(
  actions.secondFactorResetRequested,
  doResetSecondFactor,
);

export const adminFeature: Feature = {
  slices: [foundUsers, managedUser, userLoginMethods, userSessions, userActivity],
  watchers: [
    watchFoundUsers,
    watchManagedUser,
    watchUserLoginMethods,
    watchUserSessions,
    watchUserActivity,
    watchActivation,
    watchUserLogout,
    watchAddUser,
    watchDeleteUser,
    watchSetEmail,
    watchGrantRole,
    watchRevokeRole,
    watchMailPasswordLink,
    watchResetSecondFactor,
  ],
};
