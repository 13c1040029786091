import { expect, test } from '@jest/globals';
import {
  account,
  accounts,
  selectEtag,
} from '../../src/client/features/accounts/accounts.reducer.ts';
import { testResource } from '../support/unit/reducers.ts';

const team = { id: 'a1', name: 'Team' };

testResource(accounts, { key: 'accounts', prefix: 'ACCOUNTS', data: [team] });
testResource(account, { key: 'account', prefix: 'ACCOUNT', args: 'a1', data: team });

test('selectEtag gives the ETag of the open account', () => {
  expect(selectEtag({ account: { data: team, etag: '"v1"' } })).toBe('"v1"');
});

test('selectEtag gives nothing before an account is opened', () => {
  expect(selectEtag({})).toBeUndefined();
});
