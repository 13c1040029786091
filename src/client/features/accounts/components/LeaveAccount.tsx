import type { ReactElement } from 'react';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';

interface Props {
  name: string;
  isLastManager: boolean;
  pending: boolean;
  onLeave: () => void;
}

export function LeaveAccount({ name, isLastManager, pending, onLeave }: Props): ReactElement {
  if (isLastManager) {
    return (
      <Section
        title="Leave"
        lead="You are the only manager. To leave, first make another member a manager."
      />
    );
  }
  return (
    <Section
      title="Leave"
      lead="The account and all that is in it stay with the others."
      actions={
        <ConfirmButton
          pending={pending}
          question="Leave this account?"
          detail={`To get back into “${name}”, you will need a new invitation.`}
          confirm="Leave"
          onConfirm={onLeave}
        >
          Leave account
        </ConfirmButton>
      }
    />
  );
}
