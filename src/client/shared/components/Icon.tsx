import type { ReactElement } from 'react';

/**
 * A Font Awesome 4.7 class. Write it as a whole literal, because the build ships only the icons
 * whose names it finds in the source.
 */
export type IconName = `fa-${string}`;

export function Icon({ name }: { name: IconName }): ReactElement {
  return <i className={`fa ${name}`} aria-hidden="true" />;
}

export function Spinner(): ReactElement {
  return <Icon name="fa-spin fa-spinner" />;
}
