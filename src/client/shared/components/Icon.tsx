import type { ReactElement } from 'react';

/** A Font Awesome 4.7 class. Write it out whole: the build ships the icons that it finds named. */
export type IconName = `fa-${string}`;

export function Icon({ name }: { name: IconName }): ReactElement {
  return <i className={`fa ${name}`} aria-hidden="true" />;
}

export function Spinner(): ReactElement {
  return <Icon name="fa-spin fa-spinner" />;
}
