import {
  type AuthenticationResponseJSON,
  startAuthentication,
  WebAuthnAbortService,
} from '@simplewebauthn/browser';
import { call, cancelled, delay, put, race, select } from 'typed-redux-saga';
import { ApiError } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import type { Work } from '../../shared/request/request.saga.ts';
import { callAsync } from '../../shared/store/callAsync.ts';
import { attemptLogin } from '../auth/auth.saga.ts';
import { passkeyLoginRequested } from './login.actions.ts';
import { selectObstacle } from './obstacle.ts';
import { getLoginOptions, logInWithPasskey } from './passkeys.api.ts';

/** Autofill can wait forever, but its challenge expires, so a new one is fetched this often. */
const RENEW_AUTOFILL_MS = 10 * 60_000;

const FAILURES: Record<string, string> = {
  // For privacy, browsers do not tell a cancellation from a missing passkey.
  NotAllowedError: 'No passkey was used: the request was cancelled, or it timed out.',
  InvalidStateError: 'This device already holds one of your passkeys.',
};

/** Runs one of the browser's passkey dialogs, and closes it if the saga is cancelled. */
export function* askDevice<Args extends unknown[], Credential>(
  ceremony: (...args: Args) => Promise<Credential>,
  ...args: Args
): Work<Credential> {
  try {
    return yield* callAsync(ceremony, ...args);
  } catch (error) {
    const failure = FAILURES[(error as Error).name];
    throw new ApiError(failure ?? 'Your device could not handle the passkey request.', 0);
  } finally {
    if (yield* cancelled()) WebAuthnAbortService.cancelCeremony();
  }
}

export function* askForPasskey(
  getOptions = getLoginOptions,
  useBrowserAutofill = false,
): Work<AuthenticationResponseJSON> {
  const obstacle = yield* select(selectObstacle);
  if (obstacle) throw new ApiError(obstacle, 0);
  const { body: optionsJSON } = yield* callApi(getOptions);
  return yield* askDevice(startAuthentication, { optionsJSON, useBrowserAutofill });
}

export function* logIn(chosen?: AuthenticationResponseJSON): Work {
  const credential = chosen ?? (yield* askForPasskey());
  yield* attemptLogin(logInWithPasskey, { credential });
}

/** Offers passkeys among the username field's suggestions, until one is picked. */
export function* awaitAutofill(): Work {
  let credential: AuthenticationResponseJSON | undefined;
  while (!credential) {
    ({ credential } = yield* race({
      credential: call(askForPasskey, getLoginOptions, true),
      aged: delay(RENEW_AUTOFILL_MS),
    }));
  }
  yield* put(passkeyLoginRequested({ credential }));
}
