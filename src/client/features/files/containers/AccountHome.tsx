import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Navigate } from 'react-router';
import { lazyPage } from '../../../shared/manifest/page.tsx';
import { selectHasFiles } from '../../../shared/settings/settings.reducer.ts';

const FilesPage = lazyPage(() => import('./FilesPage.tsx'));

/** An account's own URL shows its files. Under `FILES=off`, links to it lead on to its members. */
export function AccountHome(): ReactElement {
  return useSelector(selectHasFiles) ? <FilesPage /> : <Navigate replace to="members" />;
}
