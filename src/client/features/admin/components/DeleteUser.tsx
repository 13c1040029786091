import type { ReactElement } from 'react';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { KEYS_REVOKED } from '../roles.ts';

export function DeleteUser({
  username,
  isAdmin,
  hasFiles,
  pending,
  onSubmit,
}: Submit & { username: string; isAdmin: boolean; hasFiles: boolean }): ReactElement {
  const rest = hasFiles
    ? 'so do accounts that only they belong to, with their files'
    : 'so does all that is theirs alone';
  const detail = (
    <>
      <bdi className="fw-semibold">{username}</bdi> and what they wrote go for good, and {rest}.
      This cannot be undone.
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
