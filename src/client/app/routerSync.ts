import { useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { type NavigateFunction, useLocation, useNavigate, useNavigationType } from 'react-router';
import { routerMiddleware } from 'react-router-redux';
import type { Middleware } from 'redux';
import { locationChanged } from '../shared/navigation/location.ts';
import { useAction } from '../shared/store/useAction.ts';

type History = Parameters<typeof routerMiddleware>[0];

let navigate: NavigateFunction | undefined;

// React renders a store change before a router change. A guard that saw only the first, say a
// logout, would redirect over the saga's own choice; so that comes last, and renders at once.
const settle = (move: () => unknown): void => queueMicrotask(() => void flushSync(move));

// react-router-redux expects a history object, which the router keeps to itself.
const history: Pick<History, 'push' | 'replace' | 'go'> = {
  push: (to) => settle(() => navigate?.(to)),
  replace: (to) => settle(() => navigate?.(to, { replace: true })),
  go: (steps) => void navigate?.(steps),
};

/** Lets sagas navigate with `push`, `replace` and `go`. */
export const navigationMiddleware: Middleware = routerMiddleware(history as History);

/** Joins the router and the store, in both directions. */
export function useRouterSync(): void {
  const current = useNavigate();
  const { pathname, search, hash, key } = useLocation();
  const action = useNavigationType();
  const report = useAction(locationChanged);
  useLayoutEffect(() => {
    navigate = current;
  }, [current]);
  useLayoutEffect(
    () => report({ pathname, search, hash, action }),
    [report, pathname, search, hash, key, action],
  );
}
