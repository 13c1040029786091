import { describe, expect, jest, test } from '@jest/globals';
import { put } from 'typed-redux-saga';
import { confirmWithBank, tokenizeCard } from '../../src/client/features/cards/cardEntry.ts';
import { withCard } from '../../src/client/features/cards/withCard.saga.ts';
import { ApiError } from '../../src/client/shared/connectivity/apiError.ts';
import { callApi } from '../../src/client/shared/connectivity/context.ts';
import { notifyError } from '../../src/client/shared/notifications/notifications.actions.ts';
import { defineRequest } from '../../src/client/shared/request/request.actions.ts';
import { onSubmit } from '../../src/client/shared/request/request.saga.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA, held, refusal } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const payRequested = defineRequest('PAY__REQUESTED');
const paid = (receipt) => ({ type: 'PAID', payload: receipt });

function* doPay() {
  const { body } = yield* withCard((card) => callApi((api) => api.post('/pay', { card })));
  yield* put(paid(body.receipt));
}

const payment = ['POST /pay', { card: 'ctoken_1' }];
const accepted = { receipt: 'r1' };
const declined = () => Promise.reject(new ApiError('Declined.', 0));

const start = ({ replies = [accepted], tokenize = () => 'ctoken_1', bank = jest.fn() } = {}) =>
  startSagas(
    { watchers: [onSubmit(payRequested, doPay)] },
    {
      as: ADA,
      routes: { 'POST /pay': () => replies.shift() },
      stubs: [
        [tokenizeCard, tokenize],
        [confirmWithBank, bank],
      ],
    },
  );

test("sends the card's token, and returns the reply", async () => {
  const sagas = start();
  expect(await sagas.dispatch(payRequested())).toEqual([paid('r1')]);
  expect(sagas.sent()).toEqual([payment]);
});

test('sends nothing if Stripe refuses the card', async () => {
  const sagas = start({ tokenize: declined });
  expect(await sagas.dispatch(payRequested())).toEqual([notifyError('Declined.')]);
  expect(sagas.sent()).toEqual([]);
});

testFailures(start, payRequested(), 'POST /pay');

describe('when the bank asks for 3-D Secure', () => {
  const askBank = refusal(402, 'Ask the bank.', {
    type: 'card_action_required',
    clientSecret: 's1',
  });

  test("opens the bank's dialog, and sends the same token again", async () => {
    const bank = jest.fn();
    const sagas = start({ replies: [askBank, accepted], bank });
    expect(await sagas.dispatch(payRequested())).toEqual([paid('r1')]);
    expect(bank.mock.calls).toEqual([['s1']]);
    expect(sagas.sent()).toEqual([payment, payment]);
  });

  test('stops if the bank declines', async () => {
    const sagas = start({ replies: [askBank], bank: declined });
    expect(await sagas.dispatch(payRequested())).toEqual([notifyError('Declined.')]);
    expect(sagas.sent()).toEqual([payment]);
  });

  test('gives up if the server asks a second time', async () => {
    const sagas = start({ replies: [askBank, askBank] });
    expect(await sagas.dispatch(payRequested())).toEqual([notifyError('Ask the bank.')]);
  });

  test('sends nothing more after a logout during the dialog', async () => {
    const bank = held();
    const sagas = start({ replies: [askBank], bank });
    await sagas.dispatch(payRequested());
    await sagas.dispatch(logoutSuccess());
    bank.answer();
    expect(await sagas.settle()).toEqual([]);
    expect(sagas.sent()).toEqual([payment]);
  });
});
