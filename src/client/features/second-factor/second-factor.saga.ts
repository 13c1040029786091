import { startRegistration } from '@simplewebauthn/browser';
import type { Saga } from 'redux-saga';
import { put } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import type { RequestCreator } from '../../shared/request/request.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf, PayloadAction } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { loginHeld } from '../auth/auth.actions.ts';
import { attemptLogin } from '../auth/auth.saga.ts';
import { askDevice, askForPasskey } from '../passkeys/ceremonies.saga.ts';
import { atLoginStep } from '../totp/secondStep.saga.ts';
import {
  firstAppConfirmed,
  firstAppConfirmRequested,
  firstAppKeyReceived,
  firstAppRequested,
  firstPasskeyRequested,
  passkeyStepRequested,
} from './second-factor.actions.ts';
import {
  getAppKey,
  getSetupOptions,
  getStepOptions,
  passPasskeyStep,
  setUpApp,
  setUpPasskey,
} from './second-factor.api.ts';
import { firstApp } from './second-factor.reducer.ts';

/** The user can rename it on the Security page. */
const FIRST_PASSKEY_NAME = 'My passkey';

export function* doPasskeyStep({ payload }: ActionOf<typeof passkeyStepRequested>): Work {
  const credential = yield* askForPasskey((api) => getStepOptions(api, payload));
  yield* attemptLogin(passPasskeyStep, { ...payload, credential });
}

export function* doAddFirstPasskey({ payload }: ActionOf<typeof firstPasskeyRequested>): Work {
  const { body: optionsJSON } = yield* callApi(getSetupOptions, payload);
  const credential = yield* askDevice(startRegistration, { optionsJSON });
  yield* attemptLogin(setUpPasskey, { ...payload, name: FIRST_PASSKEY_NAME, credential });
}

export function* doGetFirstAppKey({ payload }: ActionOf<typeof firstAppRequested>): Work {
  yield* put(firstAppKeyReceived(requireBody(yield* callApi(getAppKey, payload), 'secret')));
}

export function* doConfirmFirstApp({ payload }: ActionOf<typeof firstAppConfirmRequested>): Work {
  yield* put(firstAppConfirmed(requireBody(yield* callApi(setUpApp, payload), 'token')));
  yield* put(loginHeld());
}

const onStep = <Payload>(
  creator: RequestCreator<Payload>,
  work: (action: PayloadAction<Payload>) => Work,
): Saga => onSubmit(creator, (action) => atLoginStep(work(action)));

export const watchPasskeyStep = onStep(passkeyStepRequested, doPasskeyStep);
export const watchAddFirstPasskey = onStep(firstPasskeyRequested, doAddFirstPasskey);
export const watchGetFirstAppKey = onStep(firstAppRequested, doGetFirstAppKey);
export const watchConfirmFirstApp = onStep(firstAppConfirmRequested, doConfirmFirstApp);

export const secondFactorFeature: Feature = {
  slices: [firstApp],
  watchers: [watchPasskeyStep, watchAddFirstPasskey, watchGetFirstAppKey, watchConfirmFirstApp],
};
