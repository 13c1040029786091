import { activity } from '../../src/client/features/activity/activity.reducer.ts';
import { activityFeature } from '../../src/client/features/activity/activity.saga.ts';
import { ADA } from '../support/client/fakeServer.ts';
import { testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const start = () =>
  startSagas(activityFeature, {
    as: ADA,
    routes: { 'GET /activity?limit=25': [{ type: 'login' }] },
  });

testLoad(start, activity, 'GET /activity?limit=25');
