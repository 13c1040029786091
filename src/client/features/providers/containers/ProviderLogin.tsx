import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ProviderChoice } from '../components/ProviderChoice.tsx';
import { providerLoginRequested } from '../providers.actions.ts';
import { providersFeature } from '../providers.saga.ts';

export default function ProviderLogin(): ReactElement {
  useFeature(providersFeature);
  const { providers } = useSelector(selectSettings);
  return <ProviderChoice providers={providers} {...useSubmit(providerLoginRequested)} />;
}
