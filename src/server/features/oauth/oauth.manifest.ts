import {
  line,
  listOf,
  oneOf,
  optional,
  type Reader,
  setting,
  toggle,
} from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';
import { addClientLimits, createOAuthTables } from './oauth.tables.ts';

/** A URL is refused, because it is far more likely a misplaced resource than a scope. */
export const isScopeName = (text: string): boolean => /^(?!https?:\/\/)[!#-[\]-~]+$/.test(text);

/** An API that accepts Foyer's JWT access tokens. Without `scopes`, a client may ask for any. */
export interface Resource {
  url: string;
  scopes: string[];
}

const resource: Reader<Resource> = {
  expected: 'an http or https URL with no #, and then its scopes, if any, separated by spaces',
  parse(text) {
    const [url = '', ...scopes] = text.split(/\s+/);
    const isUrl = /^https?:\/\/[^#]+$/.test(url) && URL.canParse(url);
    return isUrl && scopes.every(isScopeName) ? { url, scopes } : undefined;
  },
};

export const oauth = defineManifest({
  name: 'oauth',
  settings: {
    oauthClientsFile: optional('OAUTH_CLIENTS_FILE', line),
    oauthResources: setting('OAUTH_RESOURCES', listOf(resource), []),
    oauthRegistration: setting('OAUTH_REGISTRATION', oneOf('open', 'closed'), 'closed'),
    oauthStrict: setting('OAUTH_STRICT', toggle, false),
  },
  migrations: {
    '001-create-oauth-tables': createOAuthTables,
    '002-add-client-limits': addClientLimits,
  },
  load: async () => (await import('./oauth.routes.ts')).oauth,
});
