import { replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import type { EmailCodeInput } from '../../../contract/email-login.ts';
import { requireBody } from '../../shared/connectivity/api.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { selectReturnSuffix } from '../../shared/navigation/returnAddress.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { loginSucceeded } from '../auth/auth.actions.ts';
import { startLoginStep } from '../auth/auth.saga.ts';
import { freshLoginChosen, proofRequested } from '../auth/proof.actions.ts';
import {
  codeLoginRequested,
  codeProofRequested,
  codeRequested,
  codeSent,
  newCodeRequested,
} from './email-login.actions.ts';
import { logInWithCode, requestCode } from './email-login.api.ts';
import { emailLogin } from './email-login.reducer.ts';

export function* doRequestCode({ payload: { username } }: ActionOf<typeof codeRequested>): Work {
  const { challenge } = requireBody(yield* callApi(requestCode, { username }), 'challenge');
  yield* put(codeSent({ username, challenge }));
}

export function* doRequestNewCode(action: ActionOf<typeof newCodeRequested>): Work {
  yield* doRequestCode(action);
  yield* put(notifySuccess('You asked for a new code. Use the one in the newest mail.'));
}

/** Returns false if the login waits at a further step, which only the login page can show. */
function* sendCode(input: EmailCodeInput): Work<boolean> {
  try {
    yield* put(loginSucceeded({ idToken: yield* callApi(logInWithCode, input) }));
    return true;
  } catch (error) {
    if (yield* startLoginStep(error)) return false;
    throw error;
  }
}

export function* doCodeLogin({ payload }: ActionOf<typeof codeLoginRequested>): Work {
  if (yield* sendCode(payload)) return;
  yield* put(replace(`/login${yield* select(selectReturnSuffix)}`));
}

/** Confirms who the user is by logging in again. It leaves the page only for a second step. */
export function* doCodeProof({ payload }: ActionOf<typeof codeProofRequested>): Work {
  if (yield* sendCode(payload)) {
    yield* put(proofRequested());
    yield* put(notifySuccess('Confirmed. You can go ahead.'));
  } else yield* put(freshLoginChosen());
}

export const watchRequestCode = onSubmit(codeRequested, doRequestCode);
export const watchRequestNewCode = onSubmit(newCodeRequested, doRequestNewCode);
export const watchCodeLogin = onSubmit(codeLoginRequested, doCodeLogin);
export const watchCodeProof = onSubmit(codeProofRequested, doCodeProof);

export const emailLoginFeature: Feature = {
  slices: [emailLogin],
  watchers: [watchRequestCode, watchRequestNewCode, watchCodeLogin, watchCodeProof],
};
