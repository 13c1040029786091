import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import type { Passkey } from '../../../../contract/passkeys.ts';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import { NameField } from '../../../shared/form/NameField.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { PasskeyList } from '../components/PasskeyList.tsx';
import { selectObstacle } from '../obstacle.ts';
import { addRequested, removeRequested, renameRequested } from '../passkeys.actions.ts';
import { passkeys } from '../passkeys.reducer.ts';
import { passkeysFeature } from '../passkeys.saga.ts';

const nameField = <NameField hint="Say which device or app keeps it." />;

function AddButton(): ReactElement {
  const form = { ...useSubmit(addRequested), initialValues: { name: 'My passkey' } };
  return (
    <FormButton label="Add a passkey" submit="Continue" busy="Asking your device..." form={form}>
      {nameField}
      <ProofField />
    </FormButton>
  );
}

function RowButtons({ id, name }: Passkey): ReactElement {
  const rename = { ...useSubmit(renameRequested, { id }), initialValues: { name } };
  const remove = useSubmit(removeRequested, { id });
  return (
    <>
      <FormButton size="sm" label="Rename" title={`Rename ${name}`} submit="Save" form={rename}>
        {nameField}
      </FormButton>
      <FormButton size="sm" color="danger" label="Remove" title={`Remove ${name}`} form={remove}>
        <p>This passkey will no longer log you in.</p>
        <ProofField />
      </FormButton>
    </>
  );
}

export function PasskeySettings(): ReactElement {
  useFeature(passkeysFeature);
  const loaded = useResource(passkeys);
  const obstacle = useSelector(selectObstacle);
  return (
    <Section
      title="Passkeys"
      lead="Log in with your fingerprint, face or PIN."
      actions={!obstacle && <AddButton />}
    >
      {obstacle && <p className="alert alert-warning">{obstacle}</p>}
      <Loaded from={loaded} empty="You have no passkeys yet." icon="fa-key">
        {(list) => (
          <PasskeyList passkeys={list} actionsFor={(passkey) => <RowButtons {...passkey} />} />
        )}
      </Loaded>
    </Section>
  );
}
