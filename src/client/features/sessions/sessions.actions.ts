import { defineRequest } from '../../shared/request/request.actions.ts';

export const sessionEndRequested = defineRequest<string>('SESSION_END__REQUESTED');
export const otherSessionsEndRequested = defineRequest('OTHER_SESSIONS_END__REQUESTED');
