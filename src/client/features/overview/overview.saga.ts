import { onLoad } from '../../shared/resource/resource.saga.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { getOverview } from './overview.api.ts';
import { adminOverview } from './overview.reducer.ts';

export const watchOverview = onLoad(adminOverview, getOverview);

export const overviewFeature: Feature = {
  slices: [adminOverview],
  watchers: [watchOverview],
};
