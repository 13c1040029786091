import type { ReactElement } from 'react';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';

interface Props {
  name: string;
  hasFiles?: boolean;
  pending: boolean;
  onDelete: () => void;
}

export function DeleteAccount({ name, hasFiles = true, pending, onDelete }: Props): ReactElement {
  // Files that are hidden are deleted too.
  const content = hasFiles ? 'all of its files' : 'all that is stored in it';
  return (
    <Section
      title="Delete"
      lead={`The account ${hasFiles ? 'and its files go' : 'goes'} for every member.`}
      actions={
        <ConfirmButton
          pending={pending}
          question="Delete this account?"
          detail={`“${name}” and ${content} will be gone for good.`}
          confirm="Delete for good"
          onConfirm={onDelete}
        >
          Delete account
        </ConfirmButton>
      }
    />
  );
}
