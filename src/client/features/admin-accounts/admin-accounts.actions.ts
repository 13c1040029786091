import type { NewManager } from '../../../contract/admin-accounts.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const managerAppointRequested = defineRequest<{ id: string } & NewManager>(
  'MANAGER_APPOINT__REQUESTED',
);
