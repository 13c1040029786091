import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { callWithProof } from '../admin/admin-proof.saga.ts';
import { managerAppointRequested } from './admin-accounts.actions.ts';
import * as api from './admin-accounts.api.ts';
import { foundAccounts, managedAccount, userAccounts } from './admin-accounts.reducer.ts';

export function* doAppointManager({
  payload: { id, user },
}: ActionOf<typeof managerAppointRequested>): Work {
  yield* callWithProof(api.appointManager, id, { user });
  yield* showChange('The account has a manager again.', managedAccount);
}

export const watchFoundAccounts = onLoad(foundAccounts, api.searchAccounts);
export const watchUserAccounts = onLoad(userAccounts, api.listUserAccounts);
export const watchManagedAccount = onLoad(managedAccount, api.getAccount);
export const watchAppointManager = onSubmit(managerAppointRequested, doAppointManager);

export const adminAccountsFeature: Feature = {
  slices: [foundAccounts, userAccounts, managedAccount],
  watchers: [watchFoundAccounts, watchUserAccounts, watchManagedAccount, watchAppointManager],
};
