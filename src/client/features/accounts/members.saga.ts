import { select } from 'typed-redux-saga';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { updateAccount } from './accounts.api.ts';
import { account } from './accounts.reducer.ts';
import { quitAccount, writeToAccount } from './accounts.saga.ts';
import {
  accountLeaveRequested,
  memberAddRequested,
  memberRemoveRequested,
  roleChangeRequested,
} from './members.actions.ts';
import { removeMember, setRole } from './members.api.ts';

/** The list replaces the membership, so the ETag keeps it from undoing another manager's change. */
function* doAdd({ payload: { id, userId } }: ActionOf<typeof memberAddRequested>): Work {
  const { data } = yield* select(account.select);
  if (!data) return;
  const users = [...data.users.map((user) => ({ id: user.id })), { id: userId }];
  yield* writeToAccount((api, etag) => updateAccount(api, id, { users }, etag));
  yield* showChange('They are added, as a manager.', account);
}

function* doChangeRole({ payload }: ActionOf<typeof roleChangeRequested>): Work {
  yield* writeToAccount((api) => setRole(api, payload, payload.role));
  yield* showChange('The role is changed.', account);
}

function* doRemove({ payload }: ActionOf<typeof memberRemoveRequested>): Work {
  yield* writeToAccount((api) => removeMember(api, payload));
  yield* showChange('The member is removed.', account);
}

function* doLeave({ payload }: ActionOf<typeof accountLeaveRequested>): Work {
  yield* writeToAccount((api) => removeMember(api, payload));
  yield* quitAccount(payload.id, 'You have left the account.');
}

export const membersFeature: Feature = {
  watchers: [
    onSubmit(memberAddRequested, doAdd),
    onEach(roleChangeRequested, doChangeRole),
    onEach(memberRemoveRequested, doRemove),
    onSubmit(accountLeaveRequested, doLeave),
  ],
};
