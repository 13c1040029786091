import { setupLink } from '../../src/client/features/setup/setup.reducer.ts';
import { testResource } from '../support/unit/reducers.ts';

testResource(setupLink, {
  key: 'setupLink',
  prefix: 'SETUP_LINK',
  data: { expiresAt: '2030-01-01T01:00:00.000Z' },
});
