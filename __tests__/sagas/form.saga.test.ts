import { expect, test } from '@jest/globals';
import { registerField } from 'redux-form';
import { put } from 'typed-redux-saga';
import { ApiError } from '../../src/client/shared/connectivity/apiError.ts';
import { submitForm } from '../../src/client/shared/form/form.saga.ts';
import { setSubmitSucceeded, stopSubmit } from '../../src/client/shared/form/redux-form.ts';
import {
  notifyError,
  problemsDismissed,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { startSagas } from '../support/unit/sagas.ts';

const FORM = 'SIGN_UP__REQUESTED';
const clearing = [problemsDismissed(), stopSubmit(FORM)];

const start = (fields = ['username', 'email']) =>
  startSagas({}, { given: fields.map((name) => registerField(FORM, name, 'Field')) });

const failWith = (error) => () => {
  throw error;
};

/** Work that the API refuses, with each `[field, message]`. */
function refuse(...problems) {
  const violations = problems.map(([propertyPath, message]) => ({ propertyPath, message }));
  return failWith(new ApiError('Validation Failed', 400, { violations }));
}

test('clears old errors, does the work, and marks the form as submitted', async () => {
  const sagas = start();
  await sagas.run(submitForm, FORM, () => put({ type: 'WORKED' }));
  expect(sagas.actions).toEqual([...clearing, { type: 'WORKED' }, setSubmitSucceeded(FORM)]);
});

test('shows an error on its field, and does not mark the form as submitted', async () => {
  const sagas = start();
  const { error } = await sagas.run(submitForm, FORM, refuse(['email', 'Taken.']));
  expect(sagas.actions).toEqual([...clearing, stopSubmit(FORM, { email: 'Taken.' })]);
  expect(error).toBeUndefined();
});

test('joins several errors of one field into a sentence', async () => {
  const work = refuse(['username', 'Too short.'], ['username', 'Reserved.']);
  const { puts } = await start().run(submitForm, FORM, work);
  expect(puts).toEqual([stopSubmit(FORM, { username: 'Too short and Reserved.' })]);
});

test('shows the errors that have no field on screen in one notification', async () => {
  const work = refuse(['email', 'Taken.'], ['card', 'Declined.'], ['', 'Expired.']);
  const { puts } = await start().run(submitForm, FORM, work);
  expect(puts).toEqual([
    stopSubmit(FORM, { email: 'Taken.' }),
    notifyError('Declined and Expired.'),
  ]);
});

test('shows a notification when there is no form on screen', async () => {
  const { puts } = await start([]).run(submitForm, FORM, refuse(['email', 'Taken.']));
  expect(puts).toEqual([stopSubmit(FORM, {}), notifyError('Taken.')]);
});

test.each([
  ['a refusal that is not a form error', new ApiError('Too many.', 429)],
  ['a bug', new TypeError('A bug')],
])('rethrows %s', async (_title, thrown) => {
  const sagas = start();
  const { error } = await sagas.run(submitForm, FORM, failWith(thrown));
  expect(error).toBe(thrown);
  expect(sagas.actions).toEqual(clearing);
});
