import { put } from 'typed-redux-saga';
import { change } from '../../shared/form/redux-form.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { askForPasskey } from './ceremonies.saga.ts';
import { getProofFactorOptions } from './passkeys.api.ts';
import { answerRequested } from './proof-passkey.actions.ts';

/** The answer waits in the form, and is sent with the change that it confirms. */
export function* doAnswer({ payload: { form } }: ActionOf<typeof answerRequested>): Work {
  yield* put(change(form, 'passkey', yield* askForPasskey(getProofFactorOptions)));
}

export const watchAnswer = onSubmit(answerRequested, doAnswer);

export const proofPasskeyFeature: Feature = { watchers: [watchAnswer] };
