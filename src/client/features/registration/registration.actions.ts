import type { Application } from '../../../contract/registration.ts';
import type { Failure } from '../../shared/connectivity/apiError.ts';
import type { NewPassword } from '../../shared/form/newPassword.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

/**
 * A sign-up has a password, or the ticket from a first login with a provider. With neither, the
 * user will log in with mailed codes.
 */
export type RegistrationValues = Application | (Application & (NewPassword | { ticket: string }));

export const registerRequested = defineRequest<RegistrationValues>('REGISTER__REQUESTED');
export const registerSucceeded = defineAction<{ token?: string; message: string }>(
  'REGISTER__REQUEST__SUCCEEDED',
);
export const registerFailed = defineAction<Failure>('REGISTER__REQUEST__FAILED');
