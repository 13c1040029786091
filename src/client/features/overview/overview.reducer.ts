import type { Overview } from '../../../contract/overview.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const adminOverview = defineResource<Overview>('adminOverview');
