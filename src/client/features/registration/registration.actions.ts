import type { Failure } from '../../shared/connectivity/apiError.ts';
import type { NewPassword } from '../../shared/form/newPassword.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export interface RegistrationValues extends NewPassword {
  username: string;
  email: string;
}

export const registerRequested = defineRequest<RegistrationValues>('REGISTER__REQUESTED');
export const registerSucceeded = defineAction<{ token?: string; message: string }>(
  'REGISTER__REQUEST__SUCCEEDED',
);
export const registerFailed = defineAction<Failure>('REGISTER__REQUEST__FAILED');
