import { listOf, type Reader, setting } from '../../shared/config/readers.ts';
import { asciiDomainOf } from '../../shared/domains.ts';
import { defineManifest } from '../../shared/manifest.ts';

const HOST = /^[a-z\d][a-z\d-]*(\.[a-z\d][a-z\d-]*)*$/;

/** Gives the ASCII form, with `*.` before it if it stands for the subdomains. */
const domainPattern: Reader<string> = {
  expected: 'a domain such as example.com, or *.example.com for its subdomains',
  parse(text) {
    const [, wildcard = '', name = ''] = /^@?(\*\.)?(.*?)\.?$/.exec(text) ?? [];
    const domain = asciiDomainOf(name) ?? '';
    const pattern = wildcard + domain;
    return HOST.test(domain) && pattern.includes('.') ? pattern : undefined;
  },
};

const patterns = listOf(domainPattern);

/** A lone comma, as from a template with empty variables, must not allow every domain. */
const somePatterns: Reader<string[]> = {
  ...patterns,
  parse: (text) => (/[^\s,]/.test(text) ? patterns.parse(text) : undefined),
};

export const emailDomains = defineManifest({
  name: 'email-domains',
  settings: { allowedEmailDomains: setting('ALLOWED_EMAIL_DOMAINS', somePatterns, []) },
  load: async () => (await import('./email-domains.ts')).emailDomains,
});
