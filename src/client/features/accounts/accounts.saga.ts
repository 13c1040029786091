import { push, replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import type { Answer, Api } from '../../shared/connectivity/api.ts';
import { ApiError, isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { accountPage } from './accountPage.ts';
import {
  accountCreateRequested,
  accountDeleteRequested,
  accountRenameRequested,
} from './accounts.actions.ts';
import {
  createAccount,
  deleteAccount,
  getAccount,
  listAccounts,
  updateAccount,
} from './accounts.api.ts';
import { account, accounts } from './accounts.reducer.ts';

const CONFLICT =
  'Somebody changed this account meanwhile, so nothing was saved. The page now shows their version: check it, then try again.';
const OUTDATED = 'That is no longer possible: it is gone, or your role has changed.';

/**
 * Makes a change within the open account, whose ETag `write` is given. A refusal often means that
 * the page is out of date, so the account is then loaded again.
 */
export function* writeToAccount(write: (api: Api, etag?: string) => Answer): Work {
  try {
    yield* callApi(write, (yield* select(account.select)).etag);
  } catch (error) {
    const message = isApiError(error, 412) ? CONFLICT : isApiError(error, 403) && OUTDATED;
    if (!message) throw error;
    yield* reload(account);
    throw new ApiError(message, (error as ApiError).statusCode);
  }
}

/** Goes back to the list, which must not offer the account while it is loaded again. */
export function* quitAccount(id: string, message: string): Work {
  const { data } = yield* select(accounts.select);
  if (data) yield* put(accounts.succeeded({ data: data.filter((other) => other.id !== id) }));
  yield* put(replace('/accounts'));
  yield* put(notifySuccess(message));
}

function* doCreate({ payload }: ActionOf<typeof accountCreateRequested>): Work {
  const { body } = yield* callApi(createAccount, payload);
  yield* put(push(accountPage(body.id, '/members')));
  yield* put(notifySuccess('The account is ready. Now invite the others.'));
}

function* doRename({ payload: { id, name } }: ActionOf<typeof accountRenameRequested>): Work {
  yield* writeToAccount((api, etag) => updateAccount(api, id, { name }, etag));
  yield* showChange('The account is renamed.', account);
}

function* doDelete({ payload: { id } }: ActionOf<typeof accountDeleteRequested>): Work {
  yield* writeToAccount((api, etag) => deleteAccount(api, id, etag));
  yield* quitAccount(id, 'The account is deleted.');
}

export const accountsFeature: Feature = {
  slices: [accounts, account],
  watchers: [
    onLoad(accounts, listAccounts),
    onLoad(account, getAccount),
    onSubmit(accountCreateRequested, doCreate),
    onSubmit(accountRenameRequested, doRename),
    onSubmit(accountDeleteRequested, doDelete),
  ],
};
