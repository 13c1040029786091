import type { ReactElement } from 'react';
import type { ManagedUser } from '../../../../contract/admin.ts';
import { BusyButton } from '../../../shared/components/BusyButton.tsx';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { isAdminRole, KEYS_REVOKED } from '../roles.ts';

interface Props extends Submit<{ enabled: boolean }> {
  user: ManagedUser;
}

export function ActivationButton({ user, pending, onSubmit }: Props): ReactElement {
  return user.enabled ? (
    <ConfirmButton
      pending={pending}
      question={`Deactivate ${user.username}?`}
      detail={`They are logged out at once, and cannot log in until they are activated again. ${user.roles.some(isAdminRole) ? KEYS_REVOKED : 'Nothing is deleted.'}`}
      confirm="Deactivate"
      onConfirm={() => onSubmit({ enabled: false })}
    >
      Deactivate
    </ConfirmButton>
  ) : (
    <BusyButton color="primary" pending={pending} onClick={() => onSubmit({ enabled: true })}>
      Activate
    </BusyButton>
  );
}
