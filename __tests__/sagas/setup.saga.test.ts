import { replace } from 'react-router-redux';
import { loginSucceeded, secondStepStarted } from '../../src/client/features/auth/auth.actions.ts';
import { setupRequested } from '../../src/client/features/setup/setup.actions.ts';
import { setupLink } from '../../src/client/features/setup/setup.reducer.ts';
import { setupFeature } from '../../src/client/features/setup/setup.saga.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, reply, tokenFor } from '../support/client/fakeServer.ts';
import { testEmptyReply, testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const idToken = tokenFor(ADA);
const names = { token: 't1', username: 'ada', email: 'ada@example.test' };
const submit = setupRequested({ ...names, newPassword: 'one', newPasswordRepeated: 'two' });
const welcome = notifySuccess('You are the first admin. Welcome!');

const start = (answer = { msg: 'Created', token: idToken }) =>
  startSagas(setupFeature, {
    routes: {
      'POST /setup/check': { expiresAt: '2030-01-01T01:00:00.000Z' },
      'POST /setup': answer,
    },
  });

testLoad(start, setupLink, 'POST /setup/check', 't1');

describe('creating the first admin', () => {
  test('logs them in, and opens the overview', async () => {
    const sagas = start();
    expect(await sagas.dispatch(submit)).toEqual([
      replace('/admin/overview'),
      loginSucceeded({ idToken }),
      welcome,
    ]);
    const plainPassword = { first: 'one', second: 'two' };
    expect(sagas.sent()).toEqual([['POST /setup', { ...names, plainPassword }]]);
  });

  test('leaves a login that waits at a step to the guard', async () => {
    const puts = await start({ msg: 'Created' }).dispatch(submit);
    expect(puts).toEqual([replace('/admin/overview'), welcome]);
  });

  test('has the login page go on with a required set-up', async () => {
    expect(await start({ msg: 'Created', challenge: 'c1' }).dispatch(submit)).toEqual([
      replace('/admin/overview'),
      secondStepStarted({ challenge: 'c1', factors: [] }),
      welcome,
    ]);
  });

  test('shows that the link has died since the page opened', async () => {
    const sagas = start(reply(400, { type: 'invalid_link', message: 'Used.' }));
    expect(await sagas.dispatch(submit)).toEqual([
      setupLink.failed({ message: 'Used.', statusCode: 400 }),
    ]);
  });

  testFailures(start, submit, 'POST /setup');
  testEmptyReply(start, submit, 'POST /setup');
});
