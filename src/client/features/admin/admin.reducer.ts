import type { ActivityEvent } from '../../../contract/activity.ts';
import type { LoginMethods, ManagedUser } from '../../../contract/admin.ts';
import type { Session } from '../../../contract/sessions.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import type { ListQuery } from './listQuery.ts';

export const foundUsers = defineResource<ManagedUser[], string | ListQuery>('foundUsers');
export const managedUser = defineResource<ManagedUser, string>('managedUser');
export const userLoginMethods = defineResource<LoginMethods, string>('userLoginMethods');
export const userSessions = defineResource<Session[], string>('userSessions');
export const userActivity = defineResource<ActivityEvent[], string>('userActivity');
