import { type ReactElement, type ReactNode, Suspense } from 'react';
import { shallowEqual, useSelector } from 'react-redux';
import { NavLink, useMatch } from 'react-router';
import { selectAuth } from '../features/auth/auth.reducer.ts';
import { Icon } from '../shared/components/Icon.tsx';
import type { Page } from '../shared/manifest/page.tsx';
import type { State } from '../shared/store/slice.ts';

const isOffered = (state: State, { access, when }: Page): boolean =>
  (access === 'anyone' || selectAuth(state).isAuthenticated) && (when?.(state) ?? true);

function MenuLink({ page, icons }: { page: Page; icons?: boolean }): ReactNode {
  const { path, link, linkTo, linkGuard: Guard } = page;
  const isBelow = useMatch({ path, end: false });
  const anchor = link && (
    <NavLink to={linkTo ?? path} className={linkTo && isBelow ? 'active' : undefined}>
      {icons && link[1] && <Icon name={link[1]} />}
      {link[0]}
    </NavLink>
  );
  if (!Guard) return anchor;
  return (
    <Suspense>
      <Guard>{anchor}</Guard>
    </Suspense>
  );
}

/** The links of `pages`, without those that the current user may not open. */
export function Menu({ pages, icons }: { pages: Page[]; icons?: boolean }): ReactElement {
  const offered = useSelector(
    (state: State) => pages.filter((page) => isOffered(state, page)),
    shallowEqual,
  );
  return (
    <div className="menu">
      {offered.map((page) => (
        <MenuLink key={page.path} page={page} icons={icons} />
      ))}
    </div>
  );
}
