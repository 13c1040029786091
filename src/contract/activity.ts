import { type Static, Type } from '@sinclair/typebox';
import { Timestamp } from './common.ts';

export type EventType =
  | 'registered'
  | 'login_succeeded'
  | 'login_failed'
  | 'login_code_requested'
  | 'second_factor_failed'
  | 'recovery_code_used'
  | 'recovery_codes_replaced'
  | 'device_trusted'
  | 'device_trust_ended'
  | 'login_method_added'
  | 'login_method_removed'
  | 'logged_out'
  | 'session_ended'
  | 'session_evicted'
  | 'other_sessions_ended'
  | 'password_changed'
  | 'password_check_failed'
  | 'password_reset_requested'
  | 'password_reset'
  | 'username_changed'
  | 'email_verified'
  | 'email_change_requested'
  | 'email_changed'
  | 'email_change_undone'
  | 'email_disowned'
  | 'email_claimed'
  | 'added_to_account'
  | 'app_login'
  | 'app_revoked'
  | 'app_scope_withdrawn'
  | 'client_administered'
  | 'user_created'
  | 'user_activated'
  | 'user_deactivated'
  | 'role_granted'
  | 'role_revoked'
  | 'password_set'
  | 'second_factor_reset'
  | 'all_sessions_ended'
  | 'user_administered'
  | 'api_key_administered'
  | 'data_exported';

export const ActivityEvent = Type.Object({
  id: Type.String(),
  type: Type.Unsafe<EventType>(Type.String()),
  detail: Type.Optional(Type.String({ description: 'A new name, an address or a method' })),
  browser: Type.String(),
  address: Type.String(),
  createdAt: Timestamp,
});
export type ActivityEvent = Static<typeof ActivityEvent>;
