import type { ReactElement } from 'react';
import { SignUpMethods } from '../registration.slots.ts';
import { SignUp } from './SignUp.tsx';

export default function RegistrationPage(): ReactElement {
  return (
    <SignUp>
      <SignUpMethods />
    </SignUp>
  );
}
