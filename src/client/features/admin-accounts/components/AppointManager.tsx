import type { ReactElement } from 'react';
import type { ManagedAccountWithMembers, NewManager } from '../../../../contract/admin-accounts.ts';
import { Section } from '../../../shared/components/Section.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { ChoiceField } from '../../admin/components/ChoiceField.tsx';

type Props = Submit<NewManager> & Pick<ManagedAccountWithMembers, 'members'>;

export function AppointManager({ members, onSubmit, ...form }: Props): ReactElement {
  const active = members.filter(({ enabled }) => enabled);
  const button = (
    <FormButton<{ choice?: string; user?: string }>
      label="Appoint a manager"
      submit="Appoint"
      busy="Appointing..."
      color="primary"
      form={{
        ...form,
        initialValues: { choice: active[0]?.id },
        onSubmit: ({ choice, user = '' }) => onSubmit({ user: choice || user }),
      }}
    >
      <p>A manager sees all that is in the account, and decides who belongs to it.</p>
      <ChoiceField
        label="New manager"
        options={active.map(({ id, username }) => [id, username])}
        other="Somebody who is not a member"
      >
        <Field
          name="user"
          label="Username, email or id"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
        />
      </ChoiceField>
    </FormButton>
  );
  return (
    <Section
      title="No active manager"
      lead="Nobody can invite or remove members."
      actions={button}
    />
  );
}
