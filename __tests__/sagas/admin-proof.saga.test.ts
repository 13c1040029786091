import { describe, expect, test } from '@jest/globals';
import {
  adminProofRequested,
  proofCancelled,
  proofIssued,
  proofPrompted,
} from '../../src/client/features/admin/admin-proof.actions.ts';
import {
  adminProofFeature,
  callWithProof,
} from '../../src/client/features/admin/admin-proof.saga.ts';
import { proofReceived } from '../../src/client/features/auth/proof.actions.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { CANCELLED } from '../../src/client/shared/request/request.saga.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA, formError, refusal } from '../support/client/fakeServer.ts';
import { testEmptyReply, testFailures } from '../support/unit/failures.ts';
import { proofRequired } from '../support/unit/proof.ts';
import { startSagas } from '../support/unit/sagas.ts';

const CHANGE = 'PUT /admin/thing';
const PROVE = 'POST /admin/proof';
const change = async (api, input) => (await api.put('/admin/thing', input)).body;
const prove = adminProofRequested({ current_password: 'correct horse', code: '123456' });

const start = (routes = {}, given = []) =>
  startSagas(adminProofFeature, {
    as: ADA,
    given,
    routes: {
      [CHANGE]: ({ headers, body }) => (headers['Admin-Proof'] === 'new' ? body : proofRequired()),
      'GET /admin/proof': { needs: 'password', needsCode: true },
      [PROVE]: { proof: 'new' },
      ...routes,
    },
  });

const proofsSent = ({ server }) => server.sent(CHANGE).map(({ headers }) => headers['Admin-Proof']);

describe('a call that needs proof', () => {
  test.each([
    ['no proof', [], undefined],
    ['an expired proof', [proofIssued('old')], 'old'],
  ])('with %s asks, and is then repeated', async (_title, given, first) => {
    const sagas = start({}, given);
    const { puts, task } = await sagas.run(callWithProof, change, { a: 1 });
    expect(puts).toEqual([
      proofReceived({ needs: 'password' }),
      proofPrompted({ needsCode: true }),
    ]);
    expect(await sagas.dispatch(prove)).toEqual([proofIssued('new')]);
    expect(sagas.sent()).toContainEqual([PROVE, prove.payload]);
    expect(proofsSent(sagas)).toEqual([first, 'new']);
    expect(task.result()).toEqual({ a: 1 });
  });

  test('does not ask while the proof is accepted', async () => {
    const sagas = start({}, [proofIssued('new')]);
    const { puts, result } = await sagas.run(callWithProof, change, { a: 1 });
    expect([puts, result]).toEqual([[], { a: 1 }]);
  });

  test('does not ask an admin who has nothing to type', async () => {
    const sagas = start({ 'GET /admin/proof': { needs: 'nothing', needsCode: false } });
    const { puts, result } = await sagas.run(callWithProof, change, { a: 1 });
    expect([puts, result]).toEqual([[proofIssued('new')], { a: 1 }]);
  });

  test.each(['needsCode', 'needsPasskey'])('asks even after a fresh login, if %s', async (flag) => {
    const sagas = start({ 'GET /admin/proof': { needs: 'nothing', [flag]: true } });
    const { puts } = await sagas.run(callWithProof, change, {});
    expect(puts).toContainEqual(proofPrompted({ [flag]: true }));
  });

  test('keeps waiting after a wrong password', async () => {
    const sagas = start({ [PROVE]: formError({ current_password: 'Wrong.' }) });
    const { task } = await sagas.run(callWithProof, change, {});
    await sagas.dispatch(prove);
    expect(task.isRunning()).toBe(true);
    expect(proofsSent(sagas)).toHaveLength(1);
  });

  test.each([
    ['Cancel', proofCancelled(), []],
    ['another page', locationChanged({ pathname: '/', action: 'POP' }), [proofCancelled()]],
  ])('is given up on %s', async (_title, action, puts) => {
    const sagas = start();
    const { task } = await sagas.run(callWithProof, change, {});
    expect(await sagas.dispatch(action)).toEqual(puts);
    expect(task.error()).toBe(CANCELLED);
    expect(proofsSent(sagas)).toHaveLength(1);
  });

  test('passes on any other refusal', async () => {
    const sagas = start({ [CHANGE]: refusal(403, 'Access Denied.') });
    const { puts, error } = await sagas.run(callWithProof, change, {});
    expect([puts, error.message]).toEqual([[], 'Access Denied.']);
  });
});

test('a logout forgets the proof', async () => {
  const sagas = start({}, [proofIssued('secret-proof')]);
  await sagas.dispatch(logoutSuccess());
  expect(JSON.stringify([sagas.state(), sagas.stored])).not.toContain('secret-proof');
});

testFailures(start, prove, PROVE);
testEmptyReply(start, prove, PROVE);
