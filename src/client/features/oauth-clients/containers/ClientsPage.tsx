import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectHasAccounts, selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { AddClient } from '../components/AddClient.tsx';
import { ClientList } from '../components/ClientList.tsx';
import { clientAddRequested } from '../oauth-clients.actions.ts';
import { operatorClients, selfRegisteredClients } from '../oauth-clients.reducer.ts';
import { oauthClientsFeature } from '../oauth-clients.saga.ts';

export default function ClientsPage(): ReactElement {
  useFeature(oauthClientsFeature);
  const { appName } = useSelector(selectSettings);
  const hasAccounts = useSelector(selectHasAccounts);
  const own = useResource(operatorClients);
  const selfRegistered = useResource(selfRegisteredClients);
  const add = useSubmit(clientAddRequested);
  const hasSecondList = selfRegistered.error ? !own.error : Boolean(selfRegistered.data?.length);
  const invitation = (
    <>
      <strong className="text-body">Let people log in to your other apps</strong>
      Grafana, Nextcloud or anything else that speaks OpenID Connect: add a client, and paste three
      values into the app.
    </>
  );
  return (
    <>
      <PageHeading
        title="Apps"
        lead={`The apps that people log in to with ${appName}.`}
        actions={<AddClient hasAccounts={hasAccounts} {...add} />}
      />
      <Section>
        <Loaded from={own} icon="fa-plug" empty={invitation}>
          {(clients) => <ClientList clients={clients} />}
        </Loaded>
      </Section>
      {hasSecondList && (
        <Section
          title="Self-registered"
          lead="Nobody has checked their names, so users are asked for their consent."
        >
          <Loaded from={selfRegistered}>{(clients) => <ClientList clients={clients} />}</Loaded>
        </Section>
      )}
    </>
  );
}
