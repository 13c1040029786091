import { call, put } from 'typed-redux-saga';
import { notifySuccess, notifyWarning } from '../notifications/notifications.actions.ts';
import { onEvent, type Work } from '../request/request.saga.ts';
import type { ActionOf } from '../store/action.ts';
import type { Feature } from '../store/feature.ts';
import { credentialCopied } from './clipboard.actions.ts';
import { copySelection } from './copySelection.ts';

export function* doCopyCredential({ payload }: ActionOf<typeof credentialCopied>): Work {
  const isCopied = yield* call(copySelection, payload);
  yield* put(
    isCopied
      ? notifySuccess('Copied.')
      : notifyWarning('The browser did not allow copying. The text is selected for you to copy.'),
  );
}

export const watchCopyCredential = onEvent(credentialCopied, doCopyCredential);

export const clipboardFeature: Feature = { watchers: [watchCopyCredential] };
