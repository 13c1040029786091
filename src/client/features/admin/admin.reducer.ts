import type { ActivityEvent } from '../../../contract/activity.ts';
import type { ManagedUser } from '../../../contract/admin.ts';
import type { Session } from '../../../contract/sessions.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const foundUsers = defineResource<ManagedUser[], string>('foundUsers');
export const managedUser = defineResource<ManagedUser, string>('managedUser');
export const userSessions = defineResource<Session[], string>('userSessions');
export const userActivity = defineResource<ActivityEvent[], string>('userActivity');
