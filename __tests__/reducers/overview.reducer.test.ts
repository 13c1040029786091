import { adminOverview } from '../../src/client/features/overview/overview.reducer.ts';
import { testResource } from '../support/unit/reducers.ts';

testResource(adminOverview, {
  key: 'adminOverview',
  prefix: 'ADMIN_OVERVIEW',
  data: { days: [], problems: [] },
});
