import { adminOverview } from '../../src/client/features/overview/overview.reducer.ts';
import { overviewFeature } from '../../src/client/features/overview/overview.saga.ts';
import { ADA } from '../support/client/fakeServer.ts';
import { testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const routes = { 'GET /admin/overview': { days: [], problems: [] } };

testLoad(
  () => startSagas(overviewFeature, { as: ADA, routes }),
  adminOverview,
  'GET /admin/overview',
);
