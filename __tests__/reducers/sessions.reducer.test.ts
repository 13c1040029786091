import { sessions } from '../../src/client/features/sessions/sessions.reducer.ts';
import { testResource } from '../support/unit/reducers.ts';

testResource(sessions, { key: 'sessions', prefix: 'SESSIONS', data: [{ id: 's1' }] });
