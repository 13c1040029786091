import type { ProofInput } from '../../../contract/passwords.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const sessionEndRequested = defineRequest<string>('SESSION_END__REQUESTED');
export const otherSessionsEndRequested = defineRequest('OTHER_SESSIONS_END__REQUESTED');

/** Under `STRICT_PROOF`, these replace the two above. */
export const provenEndRequested = defineRequest<{ id: string } & ProofInput>(
  'SESSION_PROVEN_END__REQUESTED',
);
export const provenOthersEndRequested = defineRequest<ProofInput>(
  'OTHER_SESSIONS_PROVEN_END__REQUESTED',
);
