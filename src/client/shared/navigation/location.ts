import { LOCATION_CHANGE } from 'react-router-redux';
import { type Path, useLocation } from 'react-router';
import { defineAction } from '../store/action.ts';
import type { State } from '../store/slice.ts';
import { restoreFragment } from './escapedFragment.ts';

export const locationChanged = defineAction<Path & { action: string }>(LOCATION_CHANGE);

const NOWHERE: Path = { pathname: '/', search: '', hash: '' };

/** The router's location, below the base path, as react-router-redux keeps it. */
export const selectLocation = (state: State): Path =>
  (state.routing as { locationBeforeTransitions: Path | null }).locationBeforeTransitions ??
  NOWHERE;

/** The secret of the mailed link that opened this page, or ''. Without one, show `IncompleteLink`. */
export function useLinkToken(): string {
  const { search, hash } = useLocation();
  // A click tracker may put its own query before the token, or append it to the token.
  return /[#&]token(?:=|%3D)([\w-]+)/i.exec(hash || restoreFragment(search))?.[1] ?? '';
}
