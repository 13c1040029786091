import { describe, expect, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { loginSucceeded, secondStepStarted } from '../../src/client/features/auth/auth.actions.ts';
import { freshLoginChosen, proofRequested } from '../../src/client/features/auth/proof.actions.ts';
import {
  codeLoginRequested,
  codeProofRequested,
  codeRequested,
  codeSent,
  newCodeRequested,
} from '../../src/client/features/email-login/email-login.actions.ts';
import { emailLoginFeature } from '../../src/client/features/email-login/email-login.saga.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, refusal, tokenFor } from '../support/client/fakeServer.ts';
import { testEmptyReply, testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const [REQUEST, CONFIRM] = ['POST /login/email', 'POST /login/email/confirm'];
const name = { username: 'ada' };
const sent = { ...name, challenge: 'c1' };
const input = { challenge: 'c1', code: '123456' };
const idToken = tokenFor(ADA);
const secondStep = refusal(401, 'More.', { type: 'second_factor_required', challenge: 'c2' });

const start = (answer = { token: idToken }) =>
  startSagas(emailLoginFeature, {
    routes: { [REQUEST]: { challenge: 'c1' }, [CONFIRM]: answer },
    given: [locationChanged({ pathname: '/login/email', search: '?redirect=%2Fa', hash: '#b' })],
  });

describe('asking for a code', () => {
  test('keeps the challenge', async () => {
    const sagas = start();
    expect(await sagas.dispatch(codeRequested(name))).toEqual([codeSent(sent)]);
    expect(sagas.sent()).toEqual([[REQUEST, name]]);
    expect(sagas.state().emailLogin).toEqual(sent);
  });

  test('again says which code to use', async () => {
    expect(await start().dispatch(newCodeRequested(name))).toEqual([
      codeSent(sent),
      notifySuccess('You asked for a new code. Use the one in the newest mail.'),
    ]);
  });

  testEmptyReply(start, codeRequested(name), REQUEST);
  testFailures(start, codeRequested(name), REQUEST);
  testFailures(start, newCodeRequested(name), REQUEST);
});

describe('a login', () => {
  const submit = codeLoginRequested(input);

  test('sends the code, and puts the token', async () => {
    const sagas = start();
    expect(await sagas.dispatch(submit)).toEqual([loginSucceeded({ idToken })]);
    expect(sagas.sent()).toEqual([[CONFIRM, input]]);
  });

  test('takes a further step to the login page, with the return URL', async () => {
    expect(await start(secondStep).dispatch(submit)).toEqual([
      secondStepStarted({ challenge: 'c2' }),
      replace('/login?redirect=%2Fa#b'),
    ]);
  });

  testEmptyReply(start, submit, CONFIRM);
  testFailures(start, submit, CONFIRM);
});

describe('a proof', () => {
  const submit = codeProofRequested(input);

  test('logs in again, and asks what proof is still needed', async () => {
    expect(await start().dispatch(submit)).toEqual([
      loginSucceeded({ idToken }),
      proofRequested(),
      notifySuccess('Confirmed. You can go ahead.'),
    ]);
  });

  test('goes on to a fresh login for a further step', async () => {
    expect(await start(secondStep).dispatch(submit)).toEqual([
      secondStepStarted({ challenge: 'c2' }),
      freshLoginChosen(),
    ]);
  });

  testFailures(start, submit, CONFIRM);
});
