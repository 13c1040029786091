const LABELS = new Map([
  ['openid', 'Know who you are'],
  ['profile', 'See your username'],
  ['email', 'See your email'],
  ['groups', 'See your roles, and which accounts you are in'],
  ['offline_access', 'Keep its access after you log out'],
]);

/** Says what a scope allows. An API's own scopes are quoted, since Foyer does not know them. */
export const describeScope = (scope: string): string =>
  LABELS.get(scope) ?? `Use the permission "${scope}"`;
