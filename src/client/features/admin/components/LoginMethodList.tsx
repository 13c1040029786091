import type { ReactElement } from 'react';
import type { LoginMethods } from '../../../../contract/admin.ts';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Props {
  methods: LoginMethods;
  /** Each is left out where it cannot work. */
  mailLink?: Submit;
  reset?: Submit;
}

function ResetButton({ pending, onSubmit }: Submit): ReactElement {
  return (
    <ConfirmButton
      size="sm"
      pending={pending}
      aria-label="Reset two-step login"
      question="Reset their two-step login?"
      detail="Their app and recovery codes stop working, as do their passkeys if a second factor is required of them. Their devices are logged out. First make sure that the request came from them."
      confirm="Reset"
      onConfirm={onSubmit}
    >
      Reset
    </ConfirmButton>
  );
}

export function LoginMethodList({ methods, mailLink, reset }: Props): ReactElement {
  const { hasPassword, hasSecondFactor, others } = methods;
  return (
    <Rows>
      <Row name="Password" icon="fa-key" detail={hasPassword ? 'Set' : 'None yet'}>
        {mailLink && (
          <RequestButton size="sm" request={mailLink}>
            Mail a password link
          </RequestButton>
        )}
      </Row>
      <Row name="Two-step login" icon="fa-shield" detail={hasSecondFactor ? 'On' : 'Off'}>
        {hasSecondFactor && reset && <ResetButton {...reset} />}
      </Row>
      {others.map((name, index) => (
        <Row key={index} name={name} icon="fa-sign-in" detail="A passkey or another service" />
      ))}
    </Rows>
  );
}
