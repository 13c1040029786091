import { asciiDomainOf, unicodeDomainOf } from '../../shared/domains.ts';
import type { Feature } from '../../shared/feature.ts';

/**
 * A mail server may deliver `ada%other.test@`, `other.test!ada@` or an encoded word to another
 * domain, whose owner could then confirm an email that looks allowed.
 */
const ROUTES_ELSEWHERE = /[%!]|=\?/;
/** A longer list would not fit under a field, and may be a list of customers. */
const MOST_DOMAINS_NAMED = 3;

const matches = (domain: string, pattern: string): boolean =>
  pattern.startsWith('*.') ? domain.endsWith(pattern.slice(1)) : domain === pattern;

function describe(pattern: string): string {
  const domain = unicodeDomainOf(pattern.replace('*.', '')) ?? pattern;
  return pattern.startsWith('*.') ? `a subdomain of ${domain}` : domain;
}

function refusal(patterns: string[]): string {
  if (patterns.length > MOST_DOMAINS_NAMED) return 'Emails at this domain are not allowed here.';
  const choices = new Intl.ListFormat('en', { type: 'disjunction' }).format(patterns.map(describe));
  return `Only emails at ${choices} are allowed here.`;
}

/** Judges the domain in the ASCII form to which mail is sent. An empty list allows every email. */
export function domainProblems(patterns: string[], email: string): string[] {
  if (patterns.length === 0) return [];
  const [, local = '', typedDomain = ''] = /^([^@]*)@([^@]*)$/.exec(email.trim()) ?? [];
  const domain = asciiDomainOf(typedDomain) ?? '';
  if (!patterns.some((pattern) => matches(domain, pattern))) return [refusal(patterns)];
  return ROUTES_ELSEWHERE.test(local) ? ['An email with %, ! or =? is not allowed here.'] : [];
}

export const emailDomains: Feature = {
  emailPolicy: ({ config }, email) => domainProblems(config.allowedEmailDomains, email),
};
