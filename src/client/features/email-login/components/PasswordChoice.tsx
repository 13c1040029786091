import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import type { PasswordChoiceProps } from '../../registration/registration.slots.ts';

export default function PasswordChoice({
  wantsPassword,
  onChange,
}: PasswordChoiceProps): ReactElement {
  return (
    <Button block color="link" className="mt-2" onClick={() => onChange(!wantsPassword)}>
      {wantsPassword ? 'Skip the password' : 'Choose a password'}
    </Button>
  );
}
