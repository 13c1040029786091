import type { MemberParams, Role } from '../../../contract/accounts.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

const pathOf = ({ id, userId }: MemberParams): string => path`/accounts/${id}/members/${userId}`;

export const setRole = (api: Api, member: MemberParams, role: Role): Answer =>
  api.patch(pathOf(member), { role });

export const removeMember = (api: Api, member: MemberParams): Answer => api.delete(pathOf(member));
