import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import type { IconName } from '../components/Icon.tsx';
import { Loading } from '../components/Placeholder.tsx';
import type { State } from '../store/slice.ts';
import type { Ordered } from './order.ts';

export interface Page extends Ordered {
  path: string;
  component: ComponentType;
  /**
   * Who may open the page. By default it needs a login. `visitors` is for pages such as the login
   * form, and redirects a user who is already signed in.
   */
  access?: 'anyone' | 'visitors';
  /** While this selector returns false, the page is "not found" and its link is hidden. */
  when?: (state: State) => boolean;
  /** The page's link in the nav bar. A settings or admin page has it at the side, with an icon. */
  link?: [label: string, icon?: IconName];
  /** Where the link leads, if not to `path`. It is still highlighted on every page below `path`. */
  linkTo?: string;
  /**
   * Wraps the link, and hides it by not rendering its children. It may be lazy. Use it when only the
   * API knows whether the page has anything to show. Unlike `when`, it leaves the page reachable.
   */
  linkGuard?: ComponentType<{ children: ReactNode }>;
}

/** A file's default export, which is fetched when it is first shown. */
export function lazyPage(load: () => Promise<{ default: ComponentType }>): ComponentType {
  const Loaded = lazy(load);
  return function LazyPage() {
    return (
      <Suspense fallback={<Loading />}>
        <Loaded />
      </Suspense>
    );
  };
}
