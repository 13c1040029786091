import type { ReactElement } from 'react';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';

interface Props {
  name: string;
  pending: boolean;
  onDelete: () => void;
}

export function DeleteAccount({ name, pending, onDelete }: Props): ReactElement {
  return (
    <Section
      title="Delete"
      lead="The account and its files go for every member."
      actions={
        <ConfirmButton
          pending={pending}
          question="Delete this account?"
          detail={`“${name}” and all of its files will be gone for good.`}
          confirm="Delete for good"
          onConfirm={onDelete}
        >
          Delete account
        </ConfirmButton>
      }
    />
  );
}
