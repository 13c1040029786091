import type { ActivityEvent } from '../../../contract/activity.ts';
import type { LoginMethods, ManagedUser, NewEmail, NewUser } from '../../../contract/admin.ts';
import type { Session } from '../../../contract/sessions.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';
import { type ListQuery, toListQuery } from './listQuery.ts';

/** The query string for the first page of a list. */
export const firstPage = ({ search, filter }: ListQuery): string =>
  path`?search=${search}&limit=25` + (filter ? path`&filter=${filter}` : '');

export const searchUsers = (api: Api, query: string | ListQuery): Answer<ManagedUser[]> =>
  api.get(`/admin/users${firstPage(toListQuery(query))}`);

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

export const getLoginMethods = (api: Api, id: string): Answer<LoginMethods> =>
  api.get(path`/admin/users/${id}/login-methods`);

export const addUser = (api: Api, input: NewUser): Answer<ManagedUser> =>
  api.post('/admin/users', input);

export const deleteUser = (api: Api, id: string): Answer => api.delete(path`/admin/users/${id}`);

export const setEmail = (api: Api, id: string, input: NewEmail): Answer =>
  api.put(path`/admin/users/${id}/email`, input);

export const grantRole = (api: Api, id: string, role: string): Answer =>
  api.put(path`/admin/users/${id}/roles/${role}`);

export const revokeRole = (api: Api, id: string, role: string): Answer =>
  api.delete(path`/admin/users/${id}/roles/${role}`);

export const mailPasswordLink = (api: Api, id: string): Answer =>
  api.post(path`/admin/users/${id}/password-link`);

export const resetSecondFactor = (api: Api, id: string): Answer =>
  api.delete(path`/admin/users/${id}/second-factor`);

/** @public @deprecated Earlier names, which forks may use. */
export { endSessions as endUserSessions };
