import { OperatorError } from '../errors.ts';
import type { Env, Reader, Setting } from './readers.ts';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1])$/;

/** Secrets are sent to a service, so its URL must be https, except on loopback. */
const isSecure = ({ protocol, hostname }: URL): boolean =>
  protocol === 'https:' || (protocol === 'http:' && LOOPBACK.test(hostname));

/** A trailing slash is kept, since it is part of an issuer's name. */
export const serviceUrl: Reader<string> = {
  expected: 'an https URL with no query (http is for localhost only)',
  parse(text) {
    const url = URL.parse(text);
    return url && isSecure(url) && url.href === url.origin + url.pathname ? url.href : undefined;
  },
};

export const serviceUrlWithQuery: Reader<string> = {
  expected: 'an https URL (http is for localhost only)',
  parse(text) {
    const url = URL.parse(text);
    const isPlain = url?.href === `${url?.origin}${url?.pathname}${url?.search}`;
    return url && isSecure(url) && isPlain ? url.href : undefined;
  },
};

/** Reads a setting that is required because the settings that `along` names are set. */
export function required(
  env: Env,
  { name, read }: Setting<string | undefined>,
  along: string,
): string {
  const value = read(env);
  if (value === undefined) throw new OperatorError(`${name} is required with ${along}.`);
  return value;
}
