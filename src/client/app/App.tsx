import { type ReactElement, useLayoutEffect } from 'react';
import { useSelector } from 'react-redux';
import { Navigate, Outlet, type RouteObject, useLocation, useRoutes } from 'react-router';
import { selectMayAdminister } from '../features/admin/admin.manifest.ts';
import { selectUserId } from '../features/auth/auth.reducer.ts';
import {
  userIsAuthenticated,
  userIsNotAuthenticated,
} from '../features/auth/containers/guards.tsx';
import { lazyPage, type Page } from '../shared/manifest/page.tsx';
import { restoreFragment } from '../shared/navigation/escapedFragment.ts';
import { Layout } from './Layout.tsx';
import { NotFoundPage } from './NotFoundPage.tsx';
import { useRouterSync } from './routerSync.ts';
import { adminPages, pages, settingsPages } from './routes.ts';
import { SettingsLayout } from './SettingsLayout.tsx';
import { watchTranslation } from './translation.ts';

const always = (): boolean => true;

function Offered({ component: Component, when = always }: Omit<Page, 'path'>): ReactElement {
  return useSelector(when) ? <Component /> : <NotFoundPage />;
}

/** A mailed link whose `#` was escaped has its token in the path, and so matches no page. */
function Unmatched(): ReactElement {
  const { pathname } = useLocation();
  const restored = restoreFragment(pathname);
  return restored === pathname ? <NotFoundPage /> : <Navigate replace to={restored} />;
}

// Keyed by user, so that a page starts afresh when another tab logs in as someone else.
const UsersOnly = userIsAuthenticated(function UserPages() {
  return <Outlet key={useSelector(selectUserId)} />;
});
const VisitorsOnly = userIsNotAuthenticated(Outlet);

const routesOf = (list: Page[], access?: Page['access']): RouteObject[] =>
  list
    .filter((page) => page.access === access)
    .map((page) => ({ path: page.path, element: <Offered {...page} /> }));

const settingsArea = { element: <SettingsLayout />, children: routesOf(settingsPages) };

const AdminLayout = lazyPage(() => import(/* webpackChunkName: 'admin' */ './AdminLayout.tsx'));
const adminArea = {
  element: <Offered component={AdminLayout} when={selectMayAdminister} />,
  children: routesOf(adminPages),
};

const routes: RouteObject[] = [
  ...routesOf(pages, 'anyone'),
  { element: <VisitorsOnly />, children: routesOf(pages, 'visitors') },
  { element: <UsersOnly />, children: [...routesOf(pages), settingsArea, adminArea] },
  { path: '*', element: <Unmatched /> },
];

export function App(): ReactElement {
  useRouterSync();
  useLayoutEffect(watchTranslation, []);
  return <Layout>{useRoutes(routes)}</Layout>;
}
