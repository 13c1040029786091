import { lazy, type ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { AfterLoad } from '../../../shared/components/AfterLoad.tsx';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';

const ProviderLogin = lazy(() => import('./ProviderLogin.tsx'));

/** For the end of a pre-rendered card. With no provider set up, it loads and shows nothing. */
export function ProviderButtons(): ReactElement {
  const { providers } = useSelector(selectSettings);
  return <AfterLoad>{providers.length > 0 && <ProviderLogin />}</AfterLoad>;
}
