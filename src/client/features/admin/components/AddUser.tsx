import type { ReactElement } from 'react';
import type { NewUser } from '../../../../contract/admin.ts';
import { Field } from '../../../shared/form/Field.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import { UsernameField } from '../../../shared/form/UsernameField.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { ADMIN } from '../roles.ts';
import { ChoiceField } from './ChoiceField.tsx';

interface Values extends Omit<NewUser, 'roles'> {
  choice?: 'link';
  isAdmin?: boolean;
}

const inputOf = ({ username, email, choice, password, isAdmin }: Values): NewUser => ({
  username,
  email,
  ...(!choice && { password }),
  ...(isAdmin && { roles: [ADMIN] }),
});

export function AddUser(props: Submit<NewUser> & { minLength: number }): ReactElement {
  const { minLength, onSubmit, ...form } = props;
  return (
    <FormButton<Values>
      label="Add user"
      submit="Add"
      busy="Adding..."
      color="primary"
      form={{
        ...form,
        initialValues: { choice: 'link' },
        onSubmit: (values) => onSubmit(inputOf(values)),
      }}
    >
      <UsernameField autoComplete="off" />
      <Field name="email" type="email" label="Email" autoComplete="off" />
      <ChoiceField
        label="First login"
        options={[['link', 'Invite them by mail']]}
        other="Set a password now"
      >
        <Field
          name="password"
          type="password"
          label="Their password"
          hint={`At least ${minLength} characters. It is not mailed, so pass it on yourself.`}
          autoComplete="new-password"
        />
      </ChoiceField>
      <Field
        name="isAdmin"
        type="checkbox"
        label="Make them an admin"
        hint="Admins manage all users and apps."
      />
    </FormButton>
  );
}
