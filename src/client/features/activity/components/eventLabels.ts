import type { EventType } from '../../../../contract/activity.ts';
import type { IconName } from '../../../shared/components/Icon.tsx';

export const EVENT_LABELS: Record<EventType, string> = {
  registered: 'Registered',
  login_succeeded: 'Logged in',
  login_failed: 'Failed login',
  login_code_requested: 'Login code asked for',
  second_factor_failed: 'Wrong code at the second step',
  recovery_code_used: 'Recovery code used',
  recovery_codes_replaced: 'New recovery codes made',
  device_trusted: 'Device trusted',
  device_trust_ended: 'Device no longer trusted',
  login_method_added: 'Login method added',
  login_method_removed: 'Login method removed',
  logged_out: 'Logged out',
  session_ended: 'Device logged out',
  session_evicted: 'Too many devices, so an idle one was logged out',
  other_sessions_ended: 'Other devices logged out',
  password_changed: 'Password changed',
  password_check_failed: 'Wrong current password',
  password_reset_requested: 'Password reset asked for',
  password_reset: 'Password reset',
  username_changed: 'Username changed',
  email_verified: 'Email confirmed',
  email_change_requested: 'Change of email asked for',
  email_changed: 'Email changed',
  email_change_undone: 'Change of email undone',
  email_disowned: 'Email taken back by its owner',
  email_claimed: 'Email confirmed with a code, and other devices logged out',
  added_to_account: 'Added to an account',
  app_login: 'Logged in to an app',
  app_revoked: "An app's access revoked",
  app_scope_withdrawn: "An app's permission withdrawn",
  client_administered: 'Admin action on an app',
  user_created: 'User created',
  user_activated: 'Activated',
  user_deactivated: 'Deactivated',
  role_granted: 'Role granted',
  role_revoked: 'Role taken away',
  password_set: 'Password set',
  second_factor_reset: 'Two-step login reset',
  all_sessions_ended: 'Every device logged out',
  user_administered: 'Admin action',
  api_key_administered: 'Admin action on an API key',
  data_exported: 'Data downloaded',
};

const KINDS: [RegExp, IconName][] = [
  [/failed/, 'fa-exclamation-circle'],
  [/password/, 'fa-key'],
  [/email/, 'fa-envelope-o'],
  [/login_succeeded|logged_out|session/, 'fa-laptop'],
  [/login_method|second_factor|recovery|trust/, 'fa-shield'],
];

export const iconOf = (type: EventType): IconName =>
  KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? 'fa-user';
