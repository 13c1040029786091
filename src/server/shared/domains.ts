import { domainToASCII, domainToUnicode } from 'node:url';

const PLAIN = /^(?!.*xn--)[\w.-]+$/i;
/** The URL parser would decode `%`, stop at `/`, and take quadratic time over a long label. */
const CONVERTIBLE = /^[^\s/\\?#%]{1,254}$/u;

/** A domain's ASCII form (IDNA, UTS #46), or `undefined` if the domain is invalid. */
export function asciiDomainOf(domain: string): string | undefined {
  if (PLAIN.test(domain)) return domain.toLowerCase();
  if (!CONVERTIBLE.test(domain)) return undefined;
  // Node 20 maps the capital ẞ to "ss", which is another domain. Unicode 15.1 maps it to ß.
  const ascii = domainToASCII(domain.replaceAll('ẞ', 'ß'));
  // Malformed punycode can decode to somebody else's domain: `xn--abc-` gives `abc`.
  return ascii !== '' && domainToASCII(domainToUnicode(ascii)) === ascii ? ascii : undefined;
}

/** The domain's Unicode form, with punycode decoded. */
export function unicodeDomainOf(domain: string): string | undefined {
  const ascii = asciiDomainOf(domain);
  return ascii?.includes('xn--') ? domainToUnicode(ascii) : ascii;
}
