import { describe, expect, test } from '@jest/globals';
import { renewalRequested } from '../../src/client/features/auth/auth.actions.ts';
import {
  emailChangeCancelRequested,
  profileUpdateRequested,
  resendRequested,
} from '../../src/client/features/profile/profile.actions.ts';
import { profile } from '../../src/client/features/profile/profile.reducer.ts';
import { profileFeature } from '../../src/client/features/profile/profile.saga.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const reloaded = profile.succeeded({ data: ADA });

const start = (emailVerification = 'required') =>
  startSagas(profileFeature, {
    as: ADA,
    settings: { emailVerification },
    given: [profile.requested('u1'), reloaded],
    routes: {
      'GET /profile/u1': ADA,
      'PATCH /profile/u1': reply(204),
      'DELETE /profile/u1/pending-email': reply(204),
    },
  });

testLoad(start, profile, 'GET /profile/u1', 'u1');

describe('updating', () => {
  const changes = { username: 'lovelace', email: ADA.email, current_password: 'correct horse' };
  const update = (more) => profileUpdateRequested({ ...changes, ...more });
  const saved = notifySuccess('Your changes are saved.');

  test('sends the changes, renews the token, and loads the profile again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(update())).toEqual([
      renewalRequested(),
      profile.requested('u1'),
      saved,
      reloaded,
    ]);
    expect(sagas.sent()).toEqual([['PATCH /profile/u1', changes], ['GET /profile/u1']]);
  });

  test('says that a new email has to be confirmed', async () => {
    expect(await start().dispatch(update({ email: ' new@example.test' }))).toContainEqual(
      notifySuccess('Saved. To finish, use the link that we sent to new@example.test.'),
    );
  });

  test('mentions no link if confirmation is off', async () => {
    expect(await start('off').dispatch(update({ email: 'new@example.test' }))).toContainEqual(
      saved,
    );
  });

  test('mentions no link if the email differs only in case and spaces', async () => {
    expect(await start().dispatch(update({ email: 'ADA@example.test ' }))).toContainEqual(saved);
  });

  test('mentions no link if no email is sent', async () => {
    expect(await start().dispatch(update({ email: undefined }))).toContainEqual(saved);
  });

  testFailures(start, update(), 'PATCH /profile/u1');
});

describe('cancelling a change of email', () => {
  const cancel = emailChangeCancelRequested();

  test('deletes the pending email, and loads the profile again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(cancel)).toEqual([
      profile.requested('u1'),
      notifySuccess('Your email address stays as it is.'),
      reloaded,
    ]);
    expect(sagas.sent()).toEqual([['DELETE /profile/u1/pending-email'], ['GET /profile/u1']]);
  });

  testFailures(start, cancel, 'DELETE /profile/u1/pending-email');
});

describe('asking for a new link', () => {
  const resend = resendRequested({ username: 'ada' });

  const start = () => startSagas(profileFeature, { routes: { 'POST /email/resend': reply(204) } });

  test('sends the name, and does not reveal whether that user exists', async () => {
    const sagas = start();
    expect(await sagas.dispatch(resend)).toEqual([
      notifySuccess('If the address awaits confirmation, a new link is on its way.'),
    ]);
    expect(sagas.sent()).toEqual([['POST /email/resend', { username: 'ada' }]]);
  });

  testFailures(start, resend, 'POST /email/resend');
});
