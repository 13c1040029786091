import type { ReactElement } from 'react';
import type { OAuthClientInput } from '../../../../contract/oauth-clients.ts';
import { Field } from '../../../shared/form/Field.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { type ClientValues, inputOf } from '../clientValues.ts';
import { AccessFields, BasicFields } from './ClientFields.tsx';

type Props = Submit<OAuthClientInput> & { hasAccounts: boolean };

export function AddClient({ hasAccounts, onSubmit, ...form }: Props): ReactElement {
  return (
    <FormButton<ClientValues>
      label="Add a client"
      submit="Add"
      busy="Adding..."
      color="primary"
      form={{ ...form, onSubmit: (values) => onSubmit(inputOf(values)) }}
    >
      <BasicFields />
      <Field
        name="public"
        type="checkbox"
        label="Public client"
        hint="For a mobile, desktop or single-page app, which cannot keep a secret. This cannot be changed later."
      />
      <AccessFields hasAccounts={hasAccounts} />
    </FormButton>
  );
}
