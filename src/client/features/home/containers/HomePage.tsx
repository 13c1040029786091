import { type ReactElement, Suspense } from 'react';
import { useSelector } from 'react-redux';
import {
  selectHasAccounts,
  selectHasFiles,
  selectHasFullApi,
  selectIsRegistrationOpen,
  selectSettings,
} from '../../../shared/settings/settings.reducer.ts';
import { selectAuth } from '../../auth/auth.reducer.ts';
import { Overview } from '../components/Overview.tsx';
import { Welcome } from '../components/Welcome.tsx';
import { HomeSections } from '../home.slots.ts';

export default function HomePage(): ReactElement {
  const { appName } = useSelector(selectSettings);
  const { username } = useSelector(selectAuth);
  const canRegister = useSelector(selectIsRegistrationOpen);
  const hasFullApi = useSelector(selectHasFullApi);
  const hasAccounts = useSelector(selectHasAccounts);
  const hasFiles = useSelector(selectHasFiles);
  if (username === undefined) return <Welcome appName={appName} canRegister={canRegister} />;
  return (
    <Overview
      username={username}
      hasFullApi={hasFullApi}
      hasAccounts={hasAccounts}
      hasFiles={hasFiles}
    >
      <Suspense>
        <HomeSections />
      </Suspense>
    </Overview>
  );
}
