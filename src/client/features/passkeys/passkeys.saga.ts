import { startRegistration } from '@simplewebauthn/browser';
import { put } from 'typed-redux-saga';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { proofRequested } from '../auth/proof.actions.ts';
import { askDevice, askForPasskey, logIn } from './ceremonies.saga.ts';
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

/** A login like any other: its session takes the place of the stale one, under the same page. */
export function* doConfirm(): Work {
  yield* logIn(yield* askForPasskey(getProofOptions));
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
