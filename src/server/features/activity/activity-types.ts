import type { EventType } from '../../../contract/activity.ts';
import type { AuditEventType } from '../../../contract/event-types.ts';

/** The event type of each kind of activity. A fork's own kinds are `activity.recorded`. */
export const TYPE_OF_ACTIVITY: Partial<Record<EventType, AuditEventType>> = {
  registered: 'user.created',
  user_created: 'user.created',
  username_changed: 'user.updated',
  email_verified: 'user.updated',
  email_changed: 'user.updated',
  email_change_undone: 'user.updated',
  email_disowned: 'user.updated',
  user_activated: 'user.updated',
  user_deactivated: 'user.updated',
  role_granted: 'user.updated',
  role_revoked: 'user.updated',
  data_exported: 'user.exported',
  login_succeeded: 'login.succeeded',
  login_failed: 'login.failed',
  second_factor_failed: 'login.failed',
  login_code_requested: 'login.code_requested',
  logged_out: 'session.ended',
  session_ended: 'session.ended',
  session_evicted: 'session.ended',
  other_sessions_ended: 'session.ended',
  all_sessions_ended: 'session.ended',
  email_claimed: 'session.ended',
  password_changed: 'password.changed',
  password_reset: 'password.changed',
  password_set: 'password.changed',
  password_reset_requested: 'password.reset_requested',
  password_check_failed: 'password.check_failed',
  email_change_requested: 'email.change_requested',
  login_method_added: 'login_method.added',
  login_method_removed: 'login_method.removed',
  second_factor_reset: 'second_factor.reset',
  recovery_code_used: 'recovery_code.used',
  recovery_codes_replaced: 'recovery_code.replaced',
  device_trusted: 'device.trusted',
  device_trust_ended: 'device.untrusted',
  added_to_account: 'member.added',
  app_login: 'app.authorized',
  app_revoked: 'app.revoked',
  app_scope_withdrawn: 'app.scope_withdrawn',
};

/** Anybody can cause these, so their actor is a visitor and not the user. */
export const BY_ANYBODY: EventType[] = [
  'login_failed',
  'login_code_requested',
  'second_factor_failed',
  'password_reset_requested',
  'email_disowned',
];
