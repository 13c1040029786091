import { startRegistration } from '@simplewebauthn/browser';
import { put } from 'typed-redux-saga';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { loginSucceeded } from '../auth/auth.actions.ts';
import { proofRequested } from '../auth/proof.actions.ts';
import { askDevice, askForPasskey } from './ceremonies.saga.ts';
import {
  addRequested,
  confirmRequested,
  removeRequested,
  renameRequested,
} from './passkeys.actions.ts';
import {
  addPasskey,
  getCreationOptions,
  getProofOptions,
  listPasskeys,
  logInWithPasskey,
  removePasskey,
  renamePasskey,
} from './passkeys.api.ts';
import { passkeys } from './passkeys.reducer.ts';

export function* doAdd({ payload }: ActionOf<typeof addRequested>): Work {
  const { body: optionsJSON } = yield* callApi(getCreationOptions, payload);
  const credential = yield* askDevice(startRegistration, { optionsJSON });
  yield* callApi(addPasskey, { name: payload.name, credential });
  yield* showChange('The passkey is added.', passkeys);
}

export function* doRename({ payload: { id, name } }: ActionOf<typeof renameRequested>): Work {
  yield* callApi(renamePasskey, id, { name });
  yield* showChange('The passkey is renamed.', passkeys);
}

export function* doRemove({ payload: { id, ...proof } }: ActionOf<typeof removeRequested>): Work {
  yield* callApi(removePasskey, id, proof);
  yield* showChange(
    'The passkey is removed. You can now delete it from your device too.',
    passkeys,
  );
}

/**
 * Confirms who the user is by logging in again, without leaving the page. Only the login page can
 * show a further login step, so here a reply that asks for one is an error.
 */
export function* doConfirm(): Work {
  const credential = yield* askForPasskey(getProofOptions);
  yield* put(loginSucceeded({ idToken: yield* callApi(logInWithPasskey, { credential }) }));
  yield* put(proofRequested());
  yield* put(notifySuccess('Confirmed. You can go ahead.'));
}

export const watchPasskeys = onLoad(passkeys, listPasskeys);
export const watchAdd = onSubmit(addRequested, doAdd);
export const watchRename = onSubmit(renameRequested, doRename);
export const watchRemove = onSubmit(removeRequested, doRemove);
export const watchConfirm = onSubmit(confirmRequested, doConfirm);

export const passkeysFeature: Feature = {
  slices: [passkeys],
  watchers: [watchPasskeys, watchAdd, watchRename, watchRemove, watchConfirm],
};
