import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { useParams } from 'react-router';
import type { OAuthClient } from '../../../../contract/oauth-clients.ts';
import { useCopy } from '../../../shared/clipboard/useCopy.ts';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectHasAccounts } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { BackLink } from '../../admin/components/BackLink.tsx';
import { CLIENTS_PAGE } from '../clientPage.ts';
import { ClientDetails } from '../components/ClientDetails.tsx';
import { ClientForm } from '../components/ClientForm.tsx';
import { Credentials } from '../components/Credentials.tsx';
import { RemoveClient } from '../components/RemoveClient.tsx';
import { RotateSecret } from '../components/RotateSecret.tsx';
import {
  clientRemoveRequested,
  clientUpdateRequested,
  secretRotationRequested,
} from '../oauth-clients.actions.ts';
import { managedClient, newCredentials } from '../oauth-clients.reducer.ts';
import { oauthClientsFeature } from '../oauth-clients.saga.ts';

function ClientSettings({ client }: { client: OAuthClient }): ReactElement {
  const { clientId: id, name, source } = client;
  const hasAccounts = useSelector(selectHasAccounts);
  const update = useSubmit(clientUpdateRequested, { id });
  const remove = useSubmit(clientRemoveRequested, { id });
  return (
    <>
      {source === 'operator' ? (
        <ClientForm client={client} hasAccounts={hasAccounts} {...update} />
      ) : (
        <ClientDetails client={client} />
      )}
      {source !== 'file' && <RemoveClient name={name} {...remove} />}
    </>
  );
}

export default function ClientPage(): ReactElement {
  useFeature(oauthClientsFeature);
  const { id = '' } = useParams();
  const loaded = useResource(managedClient, id);
  const received = useSelector(newCredentials.select);
  const rotation = useSubmit(secretRotationRequested, { id });
  const copy = useCopy();
  // A new secret is shown even if the client fails to load, since it cannot be fetched again.
  const client = received?.clientId === id ? received : loaded.data;
  const canRotate = client?.source === 'operator' && !client.public;
  return (
    <>
      <BackLink to={CLIENTS_PAGE}>Apps</BackLink>
      <PageHeading title={(loaded.data ?? client)?.name ?? 'Client'} />
      {client && (
        <Credentials
          client={client}
          rotateButton={canRotate && <RotateSecret {...rotation} />}
          onCopy={copy}
        />
      )}
      <Loaded from={loaded}>{(details) => <ClientSettings client={details} />}</Loaded>
    </>
  );
}
