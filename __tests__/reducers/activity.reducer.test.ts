import { activity } from '../../src/client/features/activity/activity.reducer.ts';
import { testResource } from '../support/unit/reducers.ts';

testResource(activity, { key: 'activity', prefix: 'ACTIVITY', data: [{ type: 'login' }] });
