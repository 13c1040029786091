import type { ReactElement } from 'react';
import type { TotpStatus } from '../../../../contract/totp.ts';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { StatusList } from '../components/StatusList.tsx';
import { codesRequested, setupRequested, turnOffRequested } from '../totp.actions.ts';

function SetupButton({ enabled }: { enabled: boolean }): ReactElement {
  const form = useSubmit(setupRequested);
  const label = enabled ? 'Replace' : 'Set up';
  return (
    <FormButton size="sm" label={label} title={`${label} your app`} submit="Continue" form={form}>
      <p>
        {enabled
          ? 'You will get a new key. The old one and your recovery codes work until you confirm it.'
          : 'You will get a key for any authenticator app or password manager.'}
      </p>
      <ProofField />
    </FormButton>
  );
}

function TurnOffButton(): ReactElement {
  const form = useSubmit(turnOffRequested);
  return (
    <FormButton
      size="sm"
      color="danger"
      label="Turn off"
      title="Turn off two-step login"
      form={form}
    >
      <p>Logins will no longer ask for a code. Your recovery codes and trusted devices go too.</p>
      <ProofField />
    </FormButton>
  );
}

/** Where two factors are required, only the app can go. */
function RemoveButton(): ReactElement {
  const form = useSubmit(turnOffRequested);
  return (
    <FormButton size="sm" color="danger" label="Remove" title="Remove your app" form={form}>
      <p>You need a passkey, which logins will ask for instead. Your recovery codes go too.</p>
      <ProofField />
    </FormButton>
  );
}

function NewCodesButton(): ReactElement {
  return (
    <FormButton size="sm" label="Get new codes" submit="Continue" form={useSubmit(codesRequested)}>
      <p>The recovery codes that you have now will stop working.</p>
      <ProofField />
    </FormButton>
  );
}

export function TotpOverview(status: TotpStatus): ReactElement {
  const appButtons = (
    <>
      <SetupButton enabled={status.enabled} />
      {status.enabled && (status.required ? <RemoveButton /> : <TurnOffButton />)}
    </>
  );
  return <StatusList {...status} appButtons={appButtons} codeButtons={<NewCodesButton />} />;
}
