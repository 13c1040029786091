import type { ReactElement } from 'react';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { Icon } from '../../../shared/components/Icon.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { ADMIN, isAdminRole, KEYS_REVOKED, labelOf } from '../roles.ts';

interface Props extends Submit<{ role: string }> {
  role: string;
  isOwn: boolean;
}

export function RemoveRole({ role, isOwn, pending, onSubmit }: Props): ReactElement {
  const isSteppingDown = isOwn && isAdminRole(role);
  const name = <bdi className="fw-semibold">{labelOf(role)}</bdi>;
  const detail = isSteppingDown ? (
    <>
      You lose the role {name} at once, and cannot give it back to yourself.
      {role === ADMIN && ' API keys that you made here are revoked for good.'}
    </>
  ) : (
    <>
      The role {name} goes at once, with the access that it gives.
      {role === ADMIN && ` ${KEYS_REVOKED}`}
    </>
  );
  return (
    <ConfirmButton
      size="sm"
      color="secondary"
      disabled={pending}
      aria-label={`Remove the role ${labelOf(role)}`}
      question={isSteppingDown ? 'Give up your own role?' : 'Remove this role?'}
      detail={detail}
      confirm={isSteppingDown ? 'Give it up' : 'Remove role'}
      onConfirm={() => onSubmit({ role })}
    >
      <Icon name="fa-times" />
    </ConfirmButton>
  );
}
