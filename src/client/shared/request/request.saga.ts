import type { Saga } from 'redux-saga';
import {
  call,
  put,
  race,
  type SagaGenerator,
  take,
  takeEvery,
  takeLatest,
  takeLeading,
} from 'typed-redux-saga';
import { ApiError, toFailure } from '../connectivity/apiError.ts';
import { submitForm } from '../form/form.saga.ts';
import { notifyError } from '../notifications/notifications.actions.ts';
import type { ActionCreator, PayloadAction } from '../store/action.ts';
import { logoutSuccess } from '../store/logout.ts';
import {
  type RequestCreator,
  type RequestFrom,
  requestFinished,
  requestStarted,
} from './request.actions.ts';

/** What a worker returns. */
export type Work<Result = void> = SagaGenerator<Result>;

type Worker<Payload> = (action: PayloadAction<Payload>) => Work;

/** Shows what a worker throws, which would otherwise stop its watcher. */
function* showFailure(work: () => Work): Work {
  try {
    yield* work();
  } catch (error) {
    if (!(error instanceof ApiError)) console.error(error);
    yield* put(notifyError(toFailure(error).message));
  }
}

/** Started, work, finished. A logout cancels the work, so no late reply reaches the next user. */
function* request(requestFrom: RequestFrom, work: () => Work): Work {
  try {
    yield* put(requestStarted({ requestFrom }));
    yield* race([take(logoutSuccess.type), call(showFailure, work)]);
  } finally {
    yield* put(requestFinished({ requestFrom }));
  }
}

/** Watches a form or a button: one request at a time, with a refusal shown on the form's fields. */
export const onSubmit = <Payload>(creator: RequestCreator<Payload>, work: Worker<Payload>): Saga =>
  function* watchSubmit() {
    yield* takeLeading(creator.type, (action: PayloadAction<Payload>) =>
      request(creator.type, () => submitForm(creator.type, () => work(action))),
    );
  };

/** Watches a read: a newer request cancels the one before. */
export const onLatest = <Payload>(creator: RequestCreator<Payload>, work: Worker<Payload>): Saga =>
  function* watchLatest() {
    yield* takeLatest(creator.type, (action: PayloadAction<Payload>) =>
      request(creator.type, () => work(action)),
    );
  };

/** Watches an event that is no request in itself. */
export const onEvent = <Payload>(creator: ActionCreator<Payload>, work: Worker<Payload>): Saga =>
  function* watchEvent() {
    yield* takeEvery(creator.type, (action: PayloadAction<Payload>) =>
      showFailure(() => work(action)),
    );
  };

/** Watches requests that may overlap, such as one for each row of a list. */
export const onEach = <Payload>(creator: RequestCreator<Payload>, work: Worker<Payload>): Saga =>
  onEvent(creator, (action) => request(creator.type, () => work(action)));
