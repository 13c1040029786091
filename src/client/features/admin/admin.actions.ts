import { defineRequest } from '../../shared/request/request.actions.ts';

export const activationRequested = defineRequest<{ id: string; enabled: boolean }>(
  'USER_ACTIVATION__REQUESTED',
);
export const userLogoutRequested = defineRequest<{ id: string }>('USER_LOGOUT__REQUESTED');
