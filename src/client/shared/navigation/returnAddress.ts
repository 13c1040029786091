import type { Path } from 'react-router';
import { basePathOf, type Settings } from '../settings/settings.ts';
import type { State } from '../store/slice.ts';
import { selectLocation } from './location.ts';

const NO_RETURN = /^\/(login|logout|register)\/*$/i;

/**
 * The query and fragment that make login or registration come back to `from`. The fragment stays
 * a fragment, because it may hold a link's secret, which must not reach a server's log.
 */
export const returnTo = ({ pathname, search, hash }: Path): string =>
  `?redirect=${encodeURIComponent(pathname + search)}${hash}`;

/** What a link between the ways of signing in appends, so as to keep the return address. */
export function selectReturnSuffix(state: State): string {
  const { search, hash } = selectLocation(state);
  return new URLSearchParams(search).has('redirect') ? search + hash : '';
}

function parse(address: string, origin: string): URL | undefined {
  try {
    return new URL(address, origin);
  } catch {
    return undefined;
  }
}

/** Where to go once signed in: a path of this app, or a whole URL at an allowed origin. */
export function returnAddress({ search, hash }: Path, settings: Settings, origin: string): string {
  const address = new URLSearchParams(search).get('redirect');
  const url = address && parse(address, origin);
  if (!url) return '/';
  url.hash ||= hash;
  if (/^https?:\/\//i.test(address)) {
    const isAllowed = url.origin === origin || settings.returnOrigins.includes(url.origin);
    const base = origin + basePathOf(settings);
    const isLoop =
      url.href.startsWith(base) && NO_RETURN.test((url.origin + url.pathname).slice(base.length));
    return isAllowed && !isLoop ? url.href : '/';
  }
  const isPage = url.origin === origin && /^\/(?!\/)/.test(url.pathname);
  return isPage && !NO_RETURN.test(url.pathname) ? url.pathname + url.search + url.hash : '/';
}
