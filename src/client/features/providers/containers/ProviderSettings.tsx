import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { IdentityList, type Named } from '../components/IdentityList.tsx';
import { identitiesFeature } from '../identities.saga.ts';
import { linkRequested, unlinkRequested } from '../providers.actions.ts';
import { identities } from '../providers.reducer.ts';

function LinkButton({ id, name }: Named): ReactElement {
  const form = useSubmit(linkRequested, { id });
  return (
    <FormButton size="sm" label="Link" title={`Link ${name}`} submit="Continue" form={form}>
      <p>Next you go to {name}. Then you confirm which account of yours to link.</p>
      <ProofField />
    </FormButton>
  );
}

function UnlinkButton({ id, name }: Named): ReactElement {
  const form = useSubmit(unlinkRequested, { id });
  return (
    <FormButton size="sm" color="danger" label="Unlink" title={`Unlink ${name}`} form={form}>
      <p>This {name} account will no longer log you in.</p>
      <ProofField />
    </FormButton>
  );
}

/** A section of the security page. It is absent while there is nothing to link or unlink. */
export function ProviderSettings(): ReactElement | null {
  useFeature(identitiesFeature);
  const { providers } = useSelector(selectSettings);
  const loaded = useResource(identities);
  if (providers.length === 0 && !loaded.data?.length) return null;
  return (
    <Section title="Other services" lead="Log in with an account that you have elsewhere.">
      <Loaded from={loaded}>
        {(linked) => <IdentityList {...{ linked, providers, LinkButton, UnlinkButton }} />}
      </Loaded>
    </Section>
  );
}
