import { select } from 'typed-redux-saga';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { updateAccount } from './accounts.api.ts';
import { account } from './accounts.reducer.ts';
import { callInAccount, quitAccount } from './accounts.saga.ts';
import {
  accountLeaveRequested,
  memberAddRequested,
  memberRemoveRequested,
  roleChangeRequested,
} from './members.actions.ts';
import { removeMember, setRole } from './members.api.ts';

/**
 * The API replaces all the members with the list that is sent. The ETag makes it refuse a list that
 * is out of date, which would undo another manager's change.
 */
export function* doAdd({ payload: { id, userId } }: ActionOf<typeof memberAddRequested>): Work {
  const { data, etag } = yield* select(account.select);
  if (!data) return;
  const users = [...data.users.map((user) => ({ id: user.id })), { id: userId }];
  yield* callInAccount(updateAccount, id, { users }, etag);
  yield* showChange('They are added, as a manager.', account);
}

export function* doChangeRole({ payload }: ActionOf<typeof roleChangeRequested>): Work {
  yield* callInAccount(setRole, payload, payload.role);
  yield* showChange('The role is changed.', account);
}

export function* doRemove({ payload }: ActionOf<typeof memberRemoveRequested>): Work {
  yield* callInAccount(removeMember, payload);
  yield* showChange('The member is removed.', account);
}

export function* doLeave({ payload }: ActionOf<typeof accountLeaveRequested>): Work {
  yield* callInAccount(removeMember, payload);
  yield* quitAccount(payload.id, 'You have left the account.');
}

export const watchAdd = onSubmit(memberAddRequested, doAdd);
export const watchChangeRole = onEach(roleChangeRequested, doChangeRole);
export const watchRemove = onEach(memberRemoveRequested, doRemove);
export const watchLeave = onSubmit(accountLeaveRequested, doLeave);

export const membersFeature: Feature = {
  watchers: [watchAdd, watchChangeRole, watchRemove, watchLeave],
};
