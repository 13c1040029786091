import {
  keyCreated,
  keyDismissed,
  keyRevoked,
} from '../../src/client/features/api-keys/api-keys.actions.ts';
import { apiKeys, newApiKey } from '../../src/client/features/api-keys/api-keys.reducer.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { testReducer, testResource } from '../support/unit/reducers.ts';

const key = { id: 'k1', name: 'Billing', key: 'only-once' };
const goTo = (pathname) => locationChanged({ pathname });

testResource(apiKeys, { key: 'apiKeys', prefix: 'API_KEYS', data: [{ id: 'k1' }] });

testReducer(newApiKey.reducer, [
  ['has no key at first', undefined, { type: 'INIT' }, null],
  ['keeps a new key', null, keyCreated(key), key],
  ['forgets it when the admin is done', key, keyDismissed(), null],
  ['forgets it when it is revoked', key, keyRevoked({ id: 'k1' }), null],
  ['keeps it when another is revoked', key, keyRevoked({ id: 'k2' }), key],
  ['needs no new key for a revocation', null, keyRevoked({ id: 'k1' }), null],
  ['forgets it on another page', key, goTo('/admin/users'), null],
  ["keeps it after a click on the page's own link", key, goTo('/admin/api-keys'), key],
]);
