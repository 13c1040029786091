import type { Session } from '../../../contract/sessions.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const sessions = defineResource<Session[]>('sessions');
