import type { ReactElement } from 'react';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { userAccounts } from '../admin-accounts.reducer.ts';
import { adminAccountsFeature } from '../admin-accounts.saga.ts';
import { ManagedAccountList } from '../components/ManagedAccountList.tsx';

export default function UserAccounts({ id }: { id: string }): ReactElement {
  useFeature(adminAccountsFeature);
  return (
    <Section title="Accounts">
      <Loaded from={useResource(userAccounts, id)} icon="fa-briefcase" empty="Not in any account.">
        {(accounts) => <ManagedAccountList accounts={accounts} />}
      </Loaded>
    </Section>
  );
}
