import { lazy, type ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { AfterLoad } from '../../../shared/components/AfterLoad.tsx';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';

const ProviderLogin = lazy(() => import('./ProviderLogin.tsx'));

/** Goes last in a pre-rendered card. If no provider is set up, it loads and shows nothing. */
export function ProviderButtons(): ReactElement {
  const { providers } = useSelector(selectSettings);
  return <AfterLoad>{providers.length > 0 && <ProviderLogin />}</AfterLoad>;
}
