import type { ReactElement } from 'react';
import type { NewApiKey } from '../../../../contract/api-keys.ts';
import { Field } from '../../../shared/form/Field.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import { NameField } from '../../../shared/form/NameField.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Values {
  name: string;
  access: 'read' | 'full';
  expiry: string;
}

const inputOf = ({ name, access, expiry }: Values): NewApiKey => ({
  name,
  readOnly: access === 'read',
  expiresInDays: expiry === 'never' ? undefined : Number(expiry),
});

export function CreateKey({ onSubmit, ...form }: Submit<NewApiKey>): ReactElement {
  return (
    <FormButton<Values>
      label="Create a key"
      submit="Create"
      busy="Creating..."
      color="primary"
      form={{
        ...form,
        initialValues: { access: 'read', expiry: '90' },
        onSubmit: (values) => onSubmit(inputOf(values)),
      }}
    >
      <NameField hint="The program that will use it. The audit log shows this name." />
      <Field
        name="access"
        type="select"
        label="Access"
        hint="With full access, it can also change and delete users, and make admins."
      >
        <option value="read">Read-only</option>
        <option value="full">Full access</option>
      </Field>
      <Field
        name="expiry"
        type="select"
        label="Expires"
        hint="It also stops working when you are no longer an active admin."
      >
        <option value="7">In 7 days</option>
        <option value="30">In 30 days</option>
        <option value="90">In 90 days</option>
        <option value="365">In a year</option>
        <option value="never">Never</option>
      </Field>
    </FormButton>
  );
}
