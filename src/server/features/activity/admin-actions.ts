import type { EventType } from '../../../contract/activity.ts';

/** What an operator can do to a user, with the verb for the admin's own activity list. */
const ON_USERS = {
  user_created: 'created',
  user_activated: 'activated',
  user_deactivated: 'deactivated',
  role_granted: 'promoted',
  role_revoked: 'demoted',
  email_changed: 'changed the email of',
  email_verified: 'confirmed the email of',
  password_set: 'set the password of',
  password_reset_requested: 'mailed a password link to',
  second_factor_reset: 'reset the second factor of',
  all_sessions_ended: 'ended the sessions of',
} satisfies Partial<Record<EventType, string>>;

export type AdminAction = keyof typeof ON_USERS;

const listedAs = (
  type: EventType,
  verbs: Record<string, string>,
): [string, { type: EventType; verb: string }][] =>
  Object.entries(verbs).map(([action, verb]) => [action, { type, verb }]);

/** The actions that an admin sees in their own activity list, so that they notice a misuse. */
export const ADMIN_ACTIONS = new Map([
  ...listedAs('user_administered', {
    ...ON_USERS,
    user_deleted: 'deleted',
    manager_appointed: 'gave an account the manager',
  }),
  ...listedAs('client_administered', {
    client_created: 'added',
    client_updated: 'changed',
    client_secret_rotated: 'rotated the secret of',
    client_deleted: 'removed',
  }),
  ...listedAs('api_key_administered', { api_key_created: 'created', api_key_revoked: 'revoked' }),
]);
