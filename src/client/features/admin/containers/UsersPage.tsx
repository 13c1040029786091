import type { ReactElement } from 'react';
import { useSearchParams } from 'react-router';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { foundUsers } from '../admin.reducer.ts';
import { adminFeature } from '../admin.saga.ts';
import { SearchForm } from '../components/SearchForm.tsx';
import { UserList } from '../components/UserList.tsx';

/** The search text is kept in the URL, so that the Back button restores it. */
export default function UsersPage(): ReactElement {
  useFeature(adminFeature);
  const [query, setQuery] = useSearchParams();
  const search = query.get('search') ?? '';
  const found = useResource(foundUsers, search);

  function find(text: string): void {
    if (text === search) found.reload();
    else setQuery(text ? { search: text } : {});
  }

  return (
    <>
      <PageHeading title="Users" lead="Find anybody by the start of their username or email." />
      <SearchForm search={search} onSearch={find} />
      <p role="status" className="visually-hidden">
        {found.data && `Users shown: ${found.data.length}`}
      </p>
      <Section>
        <Loaded
          from={found}
          icon="fa-search"
          empty={`No username or email starts with "${search}".`}
        >
          {(users) => <UserList users={users} />}
        </Loaded>
      </Section>
    </>
  );
}
