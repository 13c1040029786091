import type { ActivityEvent } from '../../../contract/activity.ts';
import type { ManagedUser } from '../../../contract/admin.ts';
import type { Session } from '../../../contract/sessions.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const searchUsers = (api: Api, search: string): Answer<ManagedUser[]> =>
  api.get(path`/admin/users?search=${search}&limit=25`);

export const getUser = (api: Api, id: string): Answer<ManagedUser> =>
  api.get(path`/admin/users/${id}`);

export const listUserSessions = (api: Api, id: string): Answer<Session[]> =>
  api.get(path`/admin/users/${id}/sessions?limit=10`);

export const listUserActivity = (api: Api, id: string): Answer<ActivityEvent[]> =>
  api.get(path`/admin/users/${id}/activity?limit=25`);

export const setEnabled = (api: Api, id: string, enabled: boolean): Answer =>
  api.patch(path`/admin/users/${id}`, { enabled });

export const endSessions = (api: Api, id: string): Answer =>
  api.delete(path`/admin/users/${id}/sessions`);

/** @public @deprecated Earlier names, which forks may use. */
export { endSessions as endUserSessions };
