// To add a feature, add a line for its manifest. Of those here, only posts can be dropped.
export { accounts } from './features/accounts/accounts.manifest.ts';
export { adminAccounts } from './features/admin-accounts/admin-accounts.manifest.ts';
export { apiKeys } from './features/api-keys/api-keys.manifest.ts';
export { auditLog } from './features/audit-log/audit-log.manifest.ts';
export { botCheck } from './features/bot-check/bot-check.manifest.ts';
export { emailDomains } from './features/email-domains/email-domains.manifest.ts';
export { events } from './features/events/events.manifest.ts';
export { files } from './features/files/files.manifest.ts';
export { oauth } from './features/oauth/oauth.manifest.ts';
export { overview } from './features/overview/overview.manifest.ts';
export { posts } from './features/posts/posts.manifest.ts';
export { pwnedPasswords } from './features/pwned-passwords/pwned-passwords.manifest.ts';
export { registration } from './features/registration/registration.manifest.ts';
export { sessions } from './features/sessions/sessions.manifest.ts';
export { setup } from './features/setup/setup.manifest.ts';
export { totp } from './features/totp/totp.manifest.ts';
export { webhooks } from './features/webhooks/webhooks.manifest.ts';
