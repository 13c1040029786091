import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import {
  selectIsRegistrationOpen,
  selectSettings,
} from '../../../shared/settings/settings.reducer.ts';
import { selectAuth } from '../../auth/auth.reducer.ts';
import { Welcome } from '../components/Welcome.tsx';

export default function HomePage(): ReactElement {
  return (
    <Welcome
      appName={useSelector(selectSettings).appName}
      username={useSelector(selectAuth).username}
      canRegister={useSelector(selectIsRegistrationOpen)}
    />
  );
}
