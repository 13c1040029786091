import type { SetupInput } from '../../../contract/setup.ts';
import type { NewPassword } from '../../shared/form/newPassword.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export type FirstAdmin = Pick<SetupInput, 'username' | 'email'> & NewPassword;

export type SetupValues = FirstAdmin & Pick<SetupInput, 'token'>;

export const setupRequested = defineRequest<SetupValues>('SETUP__REQUESTED');
