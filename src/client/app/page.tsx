import { type ComponentType, lazy, Suspense } from 'react';
import type { IconName } from '../shared/components/Icon.tsx';
import { Loading } from '../shared/components/Placeholder.tsx';
import type { State } from '../shared/store/slice.ts';

export interface Page {
  path: string;
  component: ComponentType;
  /** Who may open it. Left out, it needs a login; `visitors` sends a signed-in user on. */
  access?: 'anyone' | 'visitors';
  /** Unless this selector says yes, the page is not found and its link is hidden. */
  when?: (state: State) => boolean;
  /** Its link in the nav bar or, for a settings page, with an icon in the side navigation. */
  link?: [label: string, icon?: IconName];
}

/** A module's default export, fetched when it is first shown. */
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
