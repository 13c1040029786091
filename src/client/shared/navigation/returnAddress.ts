import type { Path } from 'react-router';
import { basePathOf, type Settings } from '../settings/settings.ts';
import type { State } from '../store/slice.ts';
import { selectLocation } from './location.ts';

const NO_RETURN = /^\/(login|logout|register)\/*$/i;

/**
 * The query and fragment that make the login or registration page return to this location. The
 * fragment is not moved into the query: it may hold a mailed link's secret, and queries reach
 * server logs.
 */
export const returnTo = ({ pathname, search, hash }: Path): string =>
  `?redirect=${encodeURIComponent(pathname + search)}${hash}`;

/** The query and fragment for links between login and registration, which keep the return URL. */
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
