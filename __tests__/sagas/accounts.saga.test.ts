import { describe, expect, test } from '@jest/globals';
import { push, replace } from 'react-router-redux';
import {
  accountCreateRequested,
  accountDeleteRequested,
  accountRenameRequested,
} from '../../src/client/features/accounts/accounts.actions.ts';
import { account, accounts } from '../../src/client/features/accounts/accounts.reducer.ts';
import {
  accountsFeature,
  writeToAccount,
} from '../../src/client/features/accounts/accounts.saga.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';
import { testEmptyReply, testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const team = { id: 'a1', name: 'Team' };
const club = { id: 'a2', name: 'Club' };
const opened = [account.requested('a1'), account.succeeded({ data: team, etag: '"v1"' })];
const reloaded = account.succeeded({ data: team });

const start = (routes, given = opened) =>
  startSagas(accountsFeature, {
    as: ADA,
    given,
    routes: {
      'GET /accounts': [team, club],
      'GET /accounts/a1': team,
      'POST /accounts': club,
      'PATCH /accounts/a1': reply(204),
      'DELETE /accounts/a1': reply(204),
      ...routes,
    },
  });

const ifMatchOf = ({ server }) => server.requests[0].headers['If-Match'];

testLoad(start, accounts, 'GET /accounts');
testLoad(start, account, 'GET /accounts/a1', 'a1');

describe('creating', () => {
  const create = accountCreateRequested({ name: 'Club' });

  test('sends the name, and opens the members of the new account', async () => {
    const sagas = start();
    expect(await sagas.dispatch(create)).toEqual([
      push('/accounts/a2/members'),
      notifySuccess('The account is ready. Now invite the others.'),
    ]);
    expect(sagas.sent()).toEqual([['POST /accounts', { name: 'Club' }]]);
  });

  testFailures(start, create, 'POST /accounts');
  testEmptyReply(start, create, 'POST /accounts');
});

describe('renaming', () => {
  const rename = accountRenameRequested({ id: 'a1', name: 'Crew' });

  test('sends the name with the ETag, and loads the account again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(rename)).toEqual([
      account.requested('a1'),
      notifySuccess('The account is renamed.'),
      reloaded,
    ]);
    expect(sagas.sent()).toEqual([['PATCH /accounts/a1', { name: 'Crew' }], ['GET /accounts/a1']]);
    expect(ifMatchOf(sagas)).toBe('"v1"');
  });

  test('sends no If-Match if the account came without an ETag', async () => {
    const sagas = start({}, [account.requested('a1'), reloaded]);
    await sagas.dispatch(rename);
    expect(sagas.server.requests[0].headers).not.toHaveProperty('If-Match');
  });

  test.each([
    [412, 'Somebody changed this account meanwhile'],
    [403, 'That is no longer possible'],
  ])('loads the account again after a %i, and says "%s"', async (status, message) => {
    const sagas = start({ 'PATCH /accounts/a1': refusal(status, 'Refused.') });
    expect(await sagas.dispatch(rename)).toEqual([
      account.requested('a1'),
      notifyError(expect.stringContaining(message)),
      reloaded,
    ]);
  });

  testFailures(start, rename, 'PATCH /accounts/a1');
});

describe('deleting', () => {
  const remove = accountDeleteRequested({ id: 'a1' });

  test('sends the ETag, and goes back to the list', async () => {
    const sagas = start();
    expect(await sagas.dispatch(remove)).toEqual([
      replace('/accounts'),
      notifySuccess('The account is deleted.'),
    ]);
    expect(sagas.sent()).toEqual([['DELETE /accounts/a1']]);
    expect(ifMatchOf(sagas)).toBe('"v1"');
  });

  test('takes the account out of a list that is already loaded', async () => {
    const sagas = start({}, [...opened, accounts.succeeded({ data: [team, club] })]);
    await sagas.dispatch(remove);
    expect(sagas.state().accounts.data).toEqual([club]);
  });

  testFailures(start, remove, 'DELETE /accounts/a1');
});

describe('the deprecated writeToAccount', () => {
  const write = (api, etag) => api.patch('/accounts/a1', { etag });

  test('calls its function with the API and the ETag', async () => {
    const sagas = start();
    const { puts, error } = await sagas.run(writeToAccount, write);
    expect([puts, error]).toEqual([[], undefined]);
    expect(sagas.sent()).toEqual([['PATCH /accounts/a1', { etag: '"v1"' }]]);
  });

  test('loads the account again after a conflict, and throws', async () => {
    const sagas = start({ 'PATCH /accounts/a1': refusal(412, 'Refused.') });
    const { puts, error } = await sagas.run(writeToAccount, write);
    expect(puts).toEqual([account.requested('a1'), reloaded]);
    expect(error).toMatchObject({ statusCode: 412, message: expect.stringContaining('meanwhile') });
  });
});
