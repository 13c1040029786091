import type { ReactElement } from 'react';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { appRevokeRequested, scopeWithdrawRequested } from '../apps.actions.ts';
import { ConnectionList, isConnected } from '../components/ConnectionList.tsx';
import { useApps } from './useApps.ts';

export default function AppsPage(): ReactElement {
  const loaded = useApps();
  const revoke = useSubmit(appRevokeRequested);
  const withdraw = useSubmit(scopeWithdrawRequested);
  return (
    <>
      <PageHeading title="Apps" lead="The apps that you have logged in to, and what they may do." />
      <Section>
        <Loaded
          from={{ ...loaded, data: loaded.data?.filter(isConnected) }}
          icon="fa-th-large"
          empty="No app has access. When you log in to one, it appears here."
        >
          {(apps) => (
            <ConnectionList
              apps={apps}
              isRevoking={revoke.pending}
              onRevoke={revoke.onSubmit}
              withdraw={withdraw}
            />
          )}
        </Loaded>
      </Section>
    </>
  );
}
