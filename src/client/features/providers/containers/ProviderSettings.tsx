import { type ReactElement, useState } from 'react';
import { useSelector } from 'react-redux';
import { Dialog } from '../../../shared/components/Dialog.tsx';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { Form } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ProofField } from '../../proof/containers/ProofField.tsx';
import { IdentityList, type Named } from '../components/IdentityList.tsx';
import { identitiesFeature } from '../identities.saga.ts';
import { linkRequested, unlinkRequested } from '../providers.actions.ts';
import { identities } from '../providers.reducer.ts';

type Change = Named & { isLink: boolean };

function ChangeDialog({
  id,
  name,
  isLink,
  onClose,
}: Change & { onClose: () => void }): ReactElement {
  const form = useSubmit(isLink ? linkRequested : unlinkRequested, { id });
  return (
    <Dialog title={`${isLink ? 'Link' : 'Unlink'} ${name}`} onClose={onClose}>
      <Form {...form} onSuccess={onClose}>
        <p>
          {isLink
            ? `The account that you use at ${name} will be able to log in as you here.`
            : `You will no longer be able to log in with this ${name} account.`}
        </p>
        <ProofField />
        <SubmitButton color={isLink ? 'primary' : 'danger'}>
          {isLink ? `Continue to ${name}` : 'Unlink'}
        </SubmitButton>
      </Form>
    </Dialog>
  );
}

/** A section of the security page. It is absent while there is nothing to link or unlink. */
export function ProviderSettings(): ReactElement | null {
  useFeature(identitiesFeature);
  const { providers } = useSelector(selectSettings);
  const loaded = useResource(identities);
  const [change, setChange] = useState<Change>();
  if (providers.length === 0 && !loaded.data?.length) return null;
  return (
    <Section title="Other services" lead="Log in with an account that you have elsewhere.">
      <Loaded from={loaded}>
        {(linked) => (
          <IdentityList
            identities={linked}
            providers={providers}
            onLink={(provider) => setChange({ ...provider, isLink: true })}
            onUnlink={(identity) => setChange({ ...identity, isLink: false })}
          />
        )}
      </Loaded>
      {change && <ChangeDialog {...change} onClose={() => setChange(undefined)} />}
    </Section>
  );
}
