import { createHash } from 'node:crypto';
import type { PublicSettings } from '../../../contract/settings.ts';

type Directives = Record<string, string[]>;

const STRIPE_SCRIPTS = ['https://js.stripe.com', 'https://*.js.stripe.com'];

const STRIPE: Directives = {
  'script-src': STRIPE_SCRIPTS,
  'frame-src': [...STRIPE_SCRIPTS, 'https://hooks.stripe.com'],
  'connect-src': ['https://api.stripe.com'],
};

const inlineScriptHashes = (html: string): string[] =>
  [...html.matchAll(/<script>(.*?)<\/script>/gs)].map(
    ([, code = '']) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );

/** The Content-Security-Policy of a built page. Another origin appears only for a feature in use. */
export function pagePolicy(template: string, settings: PublicSettings): string {
  const directives: Directives = {
    'default-src': ["'none'"],
    'script-src': ["'self'", ...inlineScriptHashes(template)],
    'style-src': ["'self'"],
    'img-src': ["'self'", 'data:'],
    'connect-src': ["'self'"],
    'form-action': ["'self'"],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'frame-ancestors': ["'none'"],
  };
  for (const [name, hosts] of Object.entries(settings.stripePublishableKey ? STRIPE : {})) {
    directives[name] = [...(directives[name] ?? []), ...hosts];
  }
  return Object.entries(directives)
    .map(([name, sources]) => `${name} ${sources.join(' ')}`)
    .join('; ');
}
