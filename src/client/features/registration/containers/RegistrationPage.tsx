import type { ReactElement } from 'react';
import { ProviderButtons } from '../../providers/containers/ProviderButtons.tsx';
import { SignUp } from './SignUp.tsx';

export default function RegistrationPage(): ReactElement {
  return (
    <SignUp>
      <ProviderButtons />
    </SignUp>
  );
}
