import type { ReactElement } from 'react';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { PasskeySettings } from '../../passkeys/containers/PasskeySettings.tsx';
import { ProviderSettings } from '../../providers/containers/ProviderSettings.tsx';
import { TotpSettings } from '../../totp/containers/TotpSettings.tsx';

export default function SecurityPage(): ReactElement {
  return (
    <>
      <PageHeading title="Security" lead="The ways you log in, besides a password." />
      <PasskeySettings />
      <ProviderSettings />
      <TotpSettings />
    </>
  );
}
