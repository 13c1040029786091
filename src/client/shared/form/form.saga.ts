import { put, type SagaGenerator, select } from 'typed-redux-saga';
import { ApiError } from '../connectivity/apiError.ts';
import { notifyError, problemsDismissed } from '../notifications/notifications.actions.ts';
import type { State } from '../store/slice.ts';
import { joinMessages, type Problem, readProblems } from './formErrors.ts';
import { type FormStateMap, setSubmitSucceeded, stopSubmit } from './redux-form.ts';

const selectFieldNames = (state: State, form: string): string[] =>
  Object.keys((state.form as FormStateMap)[form]?.registeredFields ?? {});

const textOf = (problems: Problem[]): string => joinMessages(problems.map(([, text]) => text));

/** Shows each error on its field. Errors whose field is not on screen become a notification. */
function* showProblems(form: string, problems: Problem[]): SagaGenerator<void> {
  const fields = yield* select(selectFieldNames, form);
  const errors = fields
    .map((field) => [field, textOf(problems.filter(([name]) => name === field))])
    .filter(([, text]) => text);
  yield* put(stopSubmit(form, Object.fromEntries(errors)));
  const others = textOf(problems.filter(([name]) => !fields.includes(name)));
  if (others) yield* put(notifyError(others));
}

/** Runs a submit, and tells redux-form the result. Any failure but a form error is rethrown. */
export function* submitForm(form: string, work: () => SagaGenerator<void>): SagaGenerator<void> {
  yield* put(problemsDismissed());
  yield* put(stopSubmit(form));
  try {
    yield* work();
    yield* put(setSubmitSucceeded(form));
  } catch (error) {
    const problems = error instanceof ApiError ? readProblems(error.body) : [];
    if (problems.length === 0) throw error;
    yield* showProblems(form, problems);
  }
}
