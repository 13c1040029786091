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

/** A worker throws this when the user has backed out. Nothing is shown, and a form stays open. */
export const CANCELLED = new Error('Cancelled');

/** Shows a worker's error as a notification. Left uncaught, the error would stop the watcher. */
function* showFailure(work: () => Work): Work {
  try {
    yield* work();
  } catch (error) {
    if (error === CANCELLED) return;
    if (!(error instanceof ApiError)) console.error(error);
    yield* put(notifyError(toFailure(error).message));
  }
}

/**
 * Runs the work between REQUEST__STARTED and REQUEST__FINISHED. A logout cancels the work, so that
 * a late reply cannot reach the next user.
 */
function* request(requestFrom: RequestFrom, work: () => Work): Work {
  try {
    yield* put(requestStarted({ requestFrom }));
    yield* race([take(logoutSuccess.type), call(showFailure, work)]);
  } finally {
    yield* put(requestFinished({ requestFrom }));
  }
}

/**
 * Makes the watcher for a form or a button. It ignores further submits while one is running, and
 * shows the API's form errors on the form's fields.
 */
export const onSubmit = <Payload>(creator: RequestCreator<Payload>, work: Worker<Payload>): Saga =>
  function* watchSubmit() {
    yield* takeLeading(creator.type, (action: PayloadAction<Payload>) =>
      request(creator.type, () => submitForm(creator.type, () => work(action))),
    );
  };

/** Makes the watcher for a read. A newer request cancels the one before it. */
export const onLatest = <Payload>(creator: RequestCreator<Payload>, work: Worker<Payload>): Saga =>
  function* watchLatest() {
    yield* takeLatest(creator.type, (action: PayloadAction<Payload>) =>
      request(creator.type, () => work(action)),
    );
  };

/**
 * Makes the watcher for an action that is not a request. Its worker is not tracked in
 * `state.request`, and a logout does not cancel it.
 */
export const onEvent = <Payload>(creator: ActionCreator<Payload>, work: Worker<Payload>): Saga =>
  function* watchEvent() {
    yield* takeEvery(creator.type, (action: PayloadAction<Payload>) =>
      showFailure(() => work(action)),
    );
  };

/** Makes the watcher for requests that may overlap, such as one for each row of a list. */
export const onEach = <Payload>(creator: RequestCreator<Payload>, work: Worker<Payload>): Saga =>
  onEvent(creator, (action) => request(creator.type, () => work(action)));
