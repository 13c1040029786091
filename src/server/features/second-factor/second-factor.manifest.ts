import { isRoleName } from '../../../contract/limits.ts';
import { type Reader, setting } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';

/** `all` is read as the role that everybody has. */
const roles: Reader<string[]> = {
  expected: 'off, all, or a comma-separated list of roles, such as ROLE_ADMIN,ROLE_EDITOR',
  parse(text) {
    if (/^off$/i.test(text)) return [];
    if (/^all$/i.test(text)) return ['ROLE_USER'];
    const names = text.split(/\s*,\s*/).filter(Boolean);
    return names.length > 0 && names.every(isRoleName) ? names : undefined;
  },
};

export const secondFactor = defineManifest({
  name: 'second-factor',
  settings: { secondFactorRoles: setting('REQUIRE_SECOND_FACTOR', roles, []) },
  load: async () => (await import('./second-factor.routes.ts')).secondFactor,
});
