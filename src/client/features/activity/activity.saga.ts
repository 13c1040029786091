import { onLoad } from '../../shared/resource/resource.saga.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { listActivity } from './activity.api.ts';
import { activity } from './activity.reducer.ts';

export const watchActivity = onLoad(activity, listActivity);

export const activityFeature: Feature = {
  slices: [activity],
  watchers: [watchActivity],
};
