import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { useParams } from 'react-router';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectUserId } from '../../auth/auth.reducer.ts';
import { activationRequested } from '../admin.actions.ts';
import { foundUsers, managedUser } from '../admin.reducer.ts';
import { adminFeature } from '../admin.saga.ts';
import { ActivationButton } from '../components/ActivationButton.tsx';
import { BackLink } from '../components/BackLink.tsx';
import { UserDetails } from '../components/UserDetails.tsx';
import { UserHistory } from './UserHistory.tsx';

export default function UserPage(): ReactElement {
  useFeature(adminFeature);
  const { id = '' } = useParams();
  const loaded = useResource(managedUser, id);
  const activation = useSubmit(activationRequested, { id });
  const isOwn = useSelector(selectUserId) === id;
  const { args: search } = useSelector(foundUsers.select);
  const user = loaded.data;
  return (
    <>
      <BackLink to={search ? `/admin/users?search=${encodeURIComponent(search)}` : '/admin/users'}>
        Users
      </BackLink>
      <PageHeading
        title={user?.username ?? 'User'}
        lead={isOwn && 'This is you. Only another admin can deactivate you.'}
        actions={user && !isOwn && <ActivationButton user={user} {...activation} />}
      />
      <Section>
        <Loaded from={loaded}>{(details) => <UserDetails user={details} />}</Loaded>
      </Section>
      {user && <UserHistory id={id} />}
    </>
  );
}
