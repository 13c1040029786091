import type { ReactElement } from 'react';
import type { Session } from '../../../../contract/sessions.ts';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { provenEndRequested, provenOthersEndRequested } from '../sessions.actions.ts';

export function ProvenEnd({ id, browser, address }: Session): ReactElement {
  const form = useSubmit(provenEndRequested, { id });
  return (
    <FormButton size="sm" label="Log out" title={`Log out ${browser} at ${address}`} form={form}>
      <p>That device will have to log in again.</p>
      <ProofField />
    </FormButton>
  );
}

export function ProvenEndOthers(): ReactElement {
  const form = useSubmit(provenOthersEndRequested);
  return (
    <FormButton label="Log out all other devices" submit="Log out" form={form}>
      <p>You stay logged in here.</p>
      <ProofField />
    </FormButton>
  );
}
