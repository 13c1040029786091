import type { ProofInput } from '../../../contract/passwords.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const exportRequested = defineRequest('EXPORT__REQUESTED');
export const userDeleteRequested = defineRequest<ProofInput>('USER_DELETE__REQUESTED');
