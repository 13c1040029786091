import { call, race, select, take, takeLeading } from 'typed-redux-saga';
import { selectIsPending } from '../../shared/request/request.reducer.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
// This import is static on purpose. After a dynamic import, Safari before 17.4 would not count the
// passkey prompt as a result of the click.
import { awaitAutofill, logIn } from './ceremonies.saga.ts';
import { autofillDropped, autofillWanted, passkeyLoginRequested } from './login.actions.ts';

const canAutofill = () => globalThis.PublicKeyCredential?.isConditionalMediationAvailable?.();

export function* doPasskeyLogin({ payload }: ActionOf<typeof passkeyLoginRequested>): Work {
  yield* logIn(payload.credential);
}

function* offerAutofill(): Work {
  try {
    if (yield* call(canAutofill)) yield* awaitAutofill();
  } catch {
    // The user did not ask for autofill, so it fails silently. The button does report errors.
  }
}

/** A browser runs one WebAuthn request at a time, so autofill gives way to the button. */
export function* doAutofill(): Work {
  if (yield* select(selectIsPending, passkeyLoginRequested.type)) return;
  yield* race([take([passkeyLoginRequested.type, autofillDropped.type]), call(offerAutofill)]);
}

export function* watchAutofill(): Work {
  yield* takeLeading(autofillWanted.type, doAutofill);
}

export const watchPasskeyLogin = onSubmit(passkeyLoginRequested, doPasskeyLogin);

export const passkeyLoginFeature: Feature = {
  watchers: [watchPasskeyLogin, watchAutofill],
};
