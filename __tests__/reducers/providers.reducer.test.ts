import { expect, test } from '@jest/globals';
import {
  linkOffered,
  newcomerArrived,
} from '../../src/client/features/providers/providers.actions.ts';
import {
  identities,
  newcomer,
  pendingLink,
} from '../../src/client/features/providers/providers.reducer.ts';
import { testReducer, testResource } from '../support/unit/reducers.ts';

const arrived = { ticket: 't1', providerName: 'Acme', username: 'ada', email: 'ada@example.test' };
const offered = { ticket: 't2', providerName: 'Acme', account: 'work@example.test' };

testResource(identities, { key: 'identities', prefix: 'IDENTITIES', data: [{ id: 'i1' }] });

testReducer(newcomer.reducer, [
  ['there is no newcomer at first', undefined, { type: 'INIT' }, null],
  ['a newcomer is kept for the sign-up form', null, newcomerArrived(arrived), arrived],
]);

testReducer(pendingLink.reducer, [
  ['there is no pending link at first', undefined, { type: 'INIT' }, null],
  ['an offered link is kept for the user to confirm', null, linkOffered(offered), offered],
]);

test('they are selected from state.newcomer and state.pendingLink', () => {
  const state = { newcomer: arrived, pendingLink: offered };
  expect([newcomer.select(state), pendingLink.select(state)]).toEqual([arrived, offered]);
});
