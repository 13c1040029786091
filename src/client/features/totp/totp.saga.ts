import { call, put, select } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { saveFile } from '../../shared/connectivity/saveFile.ts';
import { notifySuccess, notifyWarning } from '../../shared/notifications/notifications.actions.ts';
import { onEach, onEvent, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload, showChange } from '../../shared/resource/resource.saga.ts';
import { selectSettings } from '../../shared/settings/settings.reducer.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { selectAuth } from '../auth/auth.reducer.ts';
import * as actions from './totp.actions.ts';
import * as api from './totp.api.ts';
import { totp, totpSecrets, trustedDevices } from './totp.reducer.ts';

const ON_SCREEN = [totp, trustedDevices];

export function* doSetup({ payload }: ActionOf<typeof actions.setupRequested>): Work {
  const reply = yield* callApi(api.startSetup, payload);
  yield* put(actions.keyReceived(requireBody(reply, 'secret')));
}

export function* doConfirm({ payload }: ActionOf<typeof actions.confirmRequested>): Work {
  try {
    const reply = yield* callApi(api.confirmSetup, payload);
    yield* put(actions.codesReceived(requireBody(reply, 'recoveryCodes')));
  } catch (error) {
    if (isApiError(error, 'no_setup')) yield* put(actions.secretsDismissed());
    throw error;
  }
  yield* showChange('Two-step login is on.', ...ON_SCREEN);
}

export function* doReplaceCodes({ payload }: ActionOf<typeof actions.codesRequested>): Work {
  const reply = yield* callApi(api.replaceRecoveryCodes, payload);
  yield* put(actions.codesReceived(requireBody(reply, 'recoveryCodes')));
  yield* reload(totp);
}

export function* doTurnOff({ payload }: ActionOf<typeof actions.turnOffRequested>): Work {
  yield* callApi(api.removeSecondFactor, payload);
  const { data } = yield* select(totp.select);
  const message = data?.required
    ? 'Your passkey is now your second step.'
    : 'Two-step login is off.';
  yield* showChange(message, ...ON_SCREEN);
}

export function* doRevoke({ payload: id }: ActionOf<typeof actions.revokeRequested>): Work {
  try {
    yield* callApi(api.endTrust, id);
  } catch (error) {
    // The API answers 403 for a device that is no longer trusted, which is what the user wanted.
    if (!isApiError(error, 403)) throw error;
  }
  yield* showChange('That device will be asked for a code at its next login.', ...ON_SCREEN);
}

export function* doCopy({ payload: text }: ActionOf<typeof actions.secretCopied>): Work {
  try {
    yield* call([navigator.clipboard, 'writeText'], text);
    yield* put(notifySuccess('Copied.'));
  } catch {
    yield* put(notifyWarning('The browser did not allow copying. Select the text to copy it.'));
  }
}

export function* doDownload({ payload: codes }: ActionOf<typeof actions.codesDownloaded>): Work {
  const { appName } = yield* select(selectSettings);
  const { username } = yield* select(selectAuth);
  // During a required set-up, the page does not know the user yet.
  const owner = username ? ` for ${username}` : '';
  const lines = [`${appName}: recovery codes${owner}. Each works once.`, '', ...codes, ''];
  const file = new Blob([lines.join('\n')], { type: 'text/plain' });
  yield* call(saveFile, file, 'recovery-codes.txt');
}

export const watchTotp = onLoad(totp, api.getStatus);
export const watchTrustedDevices = onLoad(trustedDevices, api.listTrustedDevices);
export const watchSetup = onSubmit(actions.setupRequested, doSetup);
export const watchConfirm = onSubmit(actions.confirmRequested, doConfirm);
export const watchReplaceCodes = onSubmit(actions.codesRequested, doReplaceCodes);
export const watchTurnOff = onSubmit(actions.turnOffRequested, doTurnOff);
export const watchRevoke = onEach(actions.revokeRequested, doRevoke);
export const watchCopy = onEvent(actions.secretCopied, doCopy);
export const watchDownload = onEvent(actions.codesDownloaded, doDownload);

export const totpFeature: Feature = {
  slices: [totp, totpSecrets, trustedDevices],
  watchers: [
    watchTotp,
    watchTrustedDevices,
    watchSetup,
    watchConfirm,
    watchReplaceCodes,
    watchTurnOff,
    watchRevoke,
    watchCopy,
    watchDownload,
  ],
};
