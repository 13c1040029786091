import type { ActivityEvent } from '../../../contract/activity.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';

export const listActivity = (api: Api): Answer<ActivityEvent[]> => api.get('/activity?limit=25');
