import type { NewEmail, NewUser } from '../../../contract/admin.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

type UserRole = { id: string; role: string };

export const activationRequested = defineRequest<{ id: string; enabled: boolean }>(
  'USER_ACTIVATION__REQUESTED',
);
export const userLogoutRequested = defineRequest<{ id: string }>('USER_LOGOUT__REQUESTED');

export const userAddRequested = defineRequest<NewUser>('USER_ADD__REQUESTED');
export const userDeleteRequested = defineRequest<{ id: string }>('MANAGED_USER_DELETE__REQUESTED');
export const userEmailRequested = defineRequest<{ id: string } & NewEmail>('USER_EMAIL__REQUESTED');
export const roleGrantRequested = defineRequest<UserRole>('ROLE_GRANT__REQUESTED');
export const roleRevokeRequested = defineRequest<UserRole>('ROLE_REVOKE__REQUESTED');
export const userPasswordLinkRequested = defineRequest<{ id: string }>(
  'USER_PASSWORD_LINK__REQUESTED',
);
export const secondFactorResetRequested = defineRequest<{ id: string }>(
  'SECOND_FACTOR_RESET__REQUESTED',
);
