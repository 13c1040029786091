import type { ActivityEvent } from '../../../contract/activity.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const activity = defineResource<ActivityEvent[]>('activity');
