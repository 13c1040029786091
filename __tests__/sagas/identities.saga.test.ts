import { describe, expect, jest, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { identitiesFeature } from '../../src/client/features/providers/identities.saga.ts';
import { leaveFor } from '../../src/client/features/providers/leaveFor.ts';
import {
  confirmLinkRequested,
  linkRequested,
  unlinkRequested,
} from '../../src/client/features/providers/providers.actions.ts';
import { identities } from '../../src/client/features/providers/providers.reducer.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { testEmptyReply, testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const proof = { current_password: 'correct horse' };
const url = 'https://acme.example.test/authorize';

const start = (leave = jest.fn()) =>
  startSagas(identitiesFeature, {
    as: ADA,
    given: [identities.requested(), locationChanged({ pathname: '/here', search: '', hash: '' })],
    stubs: [[leaveFor, leave]],
    routes: {
      'GET /identities': [{ id: 'i1', name: 'Acme' }],
      'POST /providers/acme/link': { url },
      'POST /identities': { linked: 'Acme' },
      'POST /identities/i1/remove': reply(204),
    },
  });

testLoad(start, identities, 'GET /identities');

describe('starting a link', () => {
  const link = linkRequested({ id: 'acme', ...proof });

  test('sends the password and the page to return to, and leaves for the provider', async () => {
    const leave = jest.fn();
    const sagas = start(leave);
    expect(await sagas.dispatch(link)).toEqual([]);
    expect(sagas.sent()).toEqual([
      ['POST /providers/acme/link', { ...proof, returnSuffix: '?redirect=%2Fhere', confirm: true }],
    ]);
    expect(leave.mock.calls).toEqual([[url]]);
  });

  testFailures(start, link, 'POST /providers/acme/link');
  testEmptyReply(start, link, 'POST /providers/acme/link');
});

describe('confirming a link', () => {
  const confirm = confirmLinkRequested({ ticket: 't1' });

  test('sends the ticket, and returns to the Security page', async () => {
    const sagas = start();
    expect(await sagas.dispatch(confirm)).toEqual([
      notifySuccess('You can now log in with Acme.'),
      replace('/settings/security'),
    ]);
    expect(sagas.sent()).toEqual([['POST /identities', { ticket: 't1' }]]);
  });

  testFailures(start, confirm, 'POST /identities');
  testEmptyReply(start, confirm, 'POST /identities');
});

describe('removing a link', () => {
  const unlink = unlinkRequested({ id: 'i1', ...proof });

  test('sends the password, and loads the list again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(unlink)).toContainEqual(notifySuccess('The link is removed.'));
    expect(sagas.sent()).toEqual([['POST /identities/i1/remove', proof], ['GET /identities']]);
  });

  testFailures(start, unlink, 'POST /identities/i1/remove');
});
