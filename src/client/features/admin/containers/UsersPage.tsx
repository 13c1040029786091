import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import type { UserFilter } from '../../../../contract/admin.ts';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { userAddRequested } from '../admin.actions.ts';
import { foundUsers } from '../admin.reducer.ts';
import { adminFeature } from '../admin.saga.ts';
import { AddUser } from '../components/AddUser.tsx';
import { ListControls } from '../components/ListControls.tsx';
import { UserList } from '../components/UserList.tsx';
import type { ListQuery } from '../listQuery.ts';
import { useListQuery } from './useListQuery.ts';

const FILTERS: Record<UserFilter, string> = {
  admins: 'Admins',
  deactivated: 'Deactivated',
  unconfirmed: 'Unconfirmed',
};

function explainEmpty({ search, filter }: ListQuery): string {
  if (!search) return 'Nobody matches this filter.';
  return `No username or email starts with "${search}"${filter ? ' under this filter' : ''}.`;
}

export default function UsersPage(): ReactElement {
  useFeature(adminFeature);
  const { query, found, setQuery } = useListQuery(foundUsers, FILTERS);
  const { passwordMinLength } = useSelector(selectSettings);
  const add = useSubmit(userAddRequested);
  return (
    <>
      <PageHeading title="Users" actions={<AddUser {...add} minLength={passwordMinLength} />} />
      <ListControls query={query} filters={FILTERS} onChange={setQuery} />
      <p role="status" className="visually-hidden">
        {found.data && `Users shown: ${found.data.length}`}
      </p>
      <Section>
        <Loaded from={found} icon="fa-search" empty={explainEmpty(query)}>
          {(users) => <UserList users={users} />}
        </Loaded>
      </Section>
    </>
  );
}
