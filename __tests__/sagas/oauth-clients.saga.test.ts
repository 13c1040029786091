import { describe, expect, test } from '@jest/globals';
import { push, replace } from 'react-router-redux';
import * as actions from '../../src/client/features/oauth-clients/oauth-clients.actions.ts';
import {
  managedClient,
  operatorClients,
  selfRegisteredClients,
} from '../../src/client/features/oauth-clients/oauth-clients.reducer.ts';
import { oauthClientsFeature } from '../../src/client/features/oauth-clients/oauth-clients.saga.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { GRAFANA } from '../support/client/oauth-clients.ts';
import { testEmptyReply, testFailures, testLoad } from '../support/unit/failures.ts';
import { testProof } from '../support/unit/proof.ts';
import { startSagas } from '../support/unit/sagas.ts';

const withSecret = { ...GRAFANA, clientSecret: 'only-once' };
const SELF_REGISTERED = 'GET /admin/clients?selfRegistered=true&limit=25';

const start = (given = [managedClient.requested('c1')]) =>
  startSagas(oauthClientsFeature, {
    as: ADA,
    given,
    routes: {
      'GET /admin/clients': [GRAFANA],
      [SELF_REGISTERED]: [{ ...GRAFANA, source: 'registration' }],
      'POST /admin/clients': withSecret,
      'GET /admin/clients/c1': GRAFANA,
      'PATCH /admin/clients/c1': reply(204),
      'DELETE /admin/clients/c1': reply(204),
      'POST /admin/clients/c1/secret': withSecret,
    },
  });

testLoad(start, operatorClients, 'GET /admin/clients');
testLoad(start, selfRegisteredClients, SELF_REGISTERED);
testLoad(start, managedClient, 'GET /admin/clients/c1', 'c1');

describe('adding a client', () => {
  const add = actions.clientAddRequested({ name: 'Grafana' });

  test('keeps its secret, and opens its page', async () => {
    const sagas = start();
    expect(await sagas.dispatch(add)).toEqual([
      actions.credentialsReceived(withSecret),
      push('/admin/clients/c1'),
    ]);
    expect(sagas.sent()).toEqual([['POST /admin/clients', { name: 'Grafana' }]]);
  });

  testFailures(start, add, 'POST /admin/clients');
  testProof(start, add, 'POST /admin/clients');
  testEmptyReply(start, add, 'POST /admin/clients');
});

describe('changing a client', () => {
  const update = actions.clientUpdateRequested({ id: 'c1', role: '' });

  test('sends the changes, and loads it again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(update)).toContainEqual(notifySuccess('The changes are saved.'));
    expect(sagas.sent()).toEqual([
      ['PATCH /admin/clients/c1', { role: '' }],
      ['GET /admin/clients/c1'],
    ]);
  });

  testFailures(start, update, 'PATCH /admin/clients/c1');
  testProof(start, update, 'PATCH /admin/clients/c1');
});

describe('rotating a secret', () => {
  const rotate = actions.secretRotationRequested({ id: 'c1' });

  test('keeps the new one', async () => {
    expect(await start().dispatch(rotate)).toEqual([
      actions.credentialsReceived(withSecret),
      notifySuccess('The old secret no longer works.'),
    ]);
  });

  testFailures(start, rotate, 'POST /admin/clients/c1/secret');
  testProof(start, rotate, 'POST /admin/clients/c1/secret');
  testEmptyReply(start, rotate, 'POST /admin/clients/c1/secret');
});

describe('removing a client', () => {
  const remove = actions.clientRemoveRequested({ id: 'c1' });
  const leaving = [replace('/admin/clients'), notifySuccess('The client is removed.')];

  test.each([operatorClients, selfRegisteredClients])('takes it out of $name', async (list) => {
    const other = { ...GRAFANA, clientId: 'c2' };
    const sagas = start([list.succeeded({ data: [GRAFANA, other], next: '?page=2' })]);
    expect(await sagas.dispatch(remove)).toEqual([
      list.succeeded({ data: [other], next: '?page=2' }),
      ...leaving,
    ]);
    expect(sagas.sent()).toEqual([['DELETE /admin/clients/c1']]);
  });

  testFailures(start, remove, 'DELETE /admin/clients/c1');
  testProof(start, remove, 'DELETE /admin/clients/c1');
});
