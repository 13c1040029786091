import type { Overview } from '../../../contract/overview.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';

export const getOverview = (api: Api): Answer<Overview> => api.get('/admin/overview');
