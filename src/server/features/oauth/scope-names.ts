export const CLAIMS_BY_SCOPE: Record<string, string[]> = {
  openid: ['sub', 'acr', 'amr', 'auth_time'],
  profile: ['name', 'preferred_username'],
  email: ['email', 'email_verified'],
  groups: ['groups'],
};

export const OIDC_SCOPES = [...Object.keys(CLAIMS_BY_SCOPE), 'offline_access'];
