import { passkeys } from '../../src/client/features/passkeys/passkeys.reducer.ts';
import { testResource } from '../support/unit/reducers.ts';

testResource(passkeys, {
  key: 'passkeys',
  prefix: 'PASSKEYS',
  data: [{ id: 'k1', name: 'Phone' }],
});
