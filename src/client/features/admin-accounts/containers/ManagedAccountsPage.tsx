import type { ReactElement } from 'react';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useFeature } from '../../../shared/store/feature.ts';
import { ListControls } from '../../admin/components/ListControls.tsx';
import { useListQuery } from '../../admin/containers/useListQuery.ts';
import type { ListQuery } from '../../admin/listQuery.ts';
import { foundAccounts } from '../admin-accounts.reducer.ts';
import { adminAccountsFeature } from '../admin-accounts.saga.ts';
import { ManagedAccountList } from '../components/ManagedAccountList.tsx';

const FILTERS = { unmanaged: 'No active manager' };

function explainEmpty({ search, filter }: ListQuery): string {
  if (search) return `No name starts with "${search}"${filter ? ' under this filter' : ''}.`;
  return filter
    ? 'Every account has an active manager.'
    : 'No accounts yet. Users make them to work as a team.';
}

export default function ManagedAccountsPage(): ReactElement {
  useFeature(adminAccountsFeature);
  const { query, found, setQuery } = useListQuery(foundAccounts, FILTERS);
  return (
    <>
      <PageHeading title="Accounts" />
      <ListControls label="Name or id" query={query} filters={FILTERS} onChange={setQuery} />
      <p role="status" className="visually-hidden">
        {found.data && `Accounts shown: ${found.data.length}`}
      </p>
      <Section>
        <Loaded from={found} icon="fa-briefcase" empty={explainEmpty(query)}>
          {(accounts) => <ManagedAccountList accounts={accounts} />}
        </Loaded>
      </Section>
    </>
  );
}
