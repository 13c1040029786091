import type { ReactElement } from 'react';
import { isRoleName, ROLE_NAME_RULE } from '../../../../contract/limits.ts';
import { Field, type Validator } from '../../../shared/form/Field.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { labelOf } from '../roles.ts';
import { ChoiceField } from './ChoiceField.tsx';

interface Props extends Submit<{ role: string }> {
  /** The built-in roles that this admin can give to this user. */
  offered: string[];
}

const normalize = (typed = ''): string => typed.trim().toUpperCase();

const roleName: Validator = (typed) => (isRoleName(normalize(typed)) ? undefined : ROLE_NAME_RULE);

export function AddRole({ offered, onSubmit, ...form }: Props): ReactElement {
  return (
    <FormButton<{ choice?: string; name?: string }>
      size="sm"
      label="Add role"
      submit="Add"
      busy="Adding..."
      form={{
        ...form,
        initialValues: { choice: offered[0] },
        onSubmit: ({ choice, name }) => onSubmit({ role: choice || normalize(name) }),
      }}
    >
      <p>Admins manage all users and apps. Other roles are for your apps to read.</p>
      <ChoiceField
        label="Role"
        options={offered.map((role) => [role, labelOf(role)])}
        other="Another role"
      >
        <Field
          name="name"
          label="Role name"
          hint="Such as ROLE_EDITOR."
          validate={roleName}
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
        />
      </ChoiceField>
    </FormButton>
  );
}
