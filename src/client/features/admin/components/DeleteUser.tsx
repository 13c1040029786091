import type { ReactElement } from 'react';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { KEYS_REVOKED } from '../roles.ts';

export function DeleteUser({
  username,
  isAdmin,
  pending,
  onSubmit,
}: Submit & { username: string; isAdmin: boolean }): ReactElement {
  const detail = (
    <>
      <bdi className="fw-semibold">{username}</bdi> and what they wrote go for good, and so do
      accounts that only they belong to, with their files. This cannot be undone.
      {isAdmin && ` ${KEYS_REVOKED}`}
    </>
  );
  return (
    <Section
      title="Delete"
      lead="To keep their data and only stop their logins, deactivate them."
      actions={
        <ConfirmButton
          pending={pending}
          question="Delete this user?"
          detail={detail}
          confirm="Delete for good"
          onConfirm={onSubmit}
        >
          Delete user
        </ConfirmButton>
      }
    />
  );
}
