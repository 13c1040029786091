import { push, replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import { type Answer, type Api, requireBody } from '../../shared/connectivity/api.ts';
import { ApiError, isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi, type Endpoint } from '../../shared/connectivity/context.ts';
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
import { account, accounts, selectEtag } from './accounts.reducer.ts';

const CONFLICT =
  'Somebody changed this account meanwhile, so nothing was saved. The page now shows their version: check it, then try again.';
const OUTDATED = 'That is no longer possible: it is gone, or your role has changed.';

/**
 * Calls an endpoint that changes something in the open account. A 403 or 412 often means that the
 * page is out of date, so this reloads the account and throws an error that explains it.
 */
export function* callInAccount<Args extends unknown[]>(
  endpoint: Endpoint<Args, unknown>,
  ...args: Args
): Work {
  try {
    yield* callApi(endpoint, ...args);
  } catch (error) {
    const message = isApiError(error, 412) ? CONFLICT : isApiError(error, 403) && OUTDATED;
    if (!message) throw error;
    yield* reload(account);
    throw new ApiError(message, (error as ApiError).statusCode);
  }
}

/** @public @deprecated Use `callInAccount`, whose effect names the endpoint. */
export function* writeToAccount(write: (api: Api, etag?: string) => Answer): Work {
  yield* callInAccount(write, yield* select(selectEtag));
}

/**
 * Goes back to the list of accounts after the user has left or deleted one. The old list stays on
 * screen while it reloads, so that account is taken out of it first.
 */
export function* quitAccount(id: string, message: string): Work {
  const { data } = yield* select(accounts.select);
  if (data) yield* put(accounts.succeeded({ data: data.filter((other) => other.id !== id) }));
  yield* put(replace('/accounts'));
  yield* put(notifySuccess(message));
}

export function* doCreate({ payload }: ActionOf<typeof accountCreateRequested>): Work {
  const { id } = requireBody(yield* callApi(createAccount, payload), 'id');
  yield* put(push(accountPage(id, '/members')));
  yield* put(notifySuccess('The account is ready. Now invite the others.'));
}

export function* doRename({
  payload: { id, name },
}: ActionOf<typeof accountRenameRequested>): Work {
  yield* callInAccount(updateAccount, id, { name }, yield* select(selectEtag));
  yield* showChange('The account is renamed.', account);
}

export function* doDelete({ payload: { id } }: ActionOf<typeof accountDeleteRequested>): Work {
  yield* callInAccount(deleteAccount, id, yield* select(selectEtag));
  yield* quitAccount(id, 'The account is deleted.');
}

export const watchAccounts = onLoad(accounts, listAccounts);
export const watchAccount = onLoad(account, getAccount);
export const watchCreate = onSubmit(accountCreateRequested, doCreate);
export const watchRename = onSubmit(accountRenameRequested, doRename);
export const watchDelete = onSubmit(accountDeleteRequested, doDelete);

export const accountsFeature: Feature = {
  slices: [accounts, account],
  watchers: [watchAccounts, watchAccount, watchCreate, watchRename, watchDelete],
};
