import { type ReactElement, Suspense } from 'react';
import { useSelector } from 'react-redux';
import { Link, useParams } from 'react-router';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectHasFiles } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectAuth } from '../../auth/auth.reducer.ts';
import { activationRequested, userDeleteRequested } from '../admin.actions.ts';
import { foundUsers, managedUser } from '../admin.reducer.ts';
import { adminFeature } from '../admin.saga.ts';
import { UserSections } from '../admin.slots.ts';
import { USERS_PAGE } from '../adminUrls.ts';
import { ActivationButton } from '../components/ActivationButton.tsx';
import { BackLink } from '../components/BackLink.tsx';
import { DeleteUser } from '../components/DeleteUser.tsx';
import { UserDetails } from '../components/UserDetails.tsx';
import { listSuffix, toListQuery } from '../listQuery.ts';
import { isAdminRole, mayChange } from '../roles.ts';
import { EditableUserDetails } from './EditableUserDetails.tsx';
import { UserHistory } from './UserHistory.tsx';
import { UserLoginMethods } from './UserLoginMethods.tsx';

const OUTRANKED = 'Only a super admin can change a super admin.';
const OWN = (
  <>
    This is you. Change your email and login methods in <Link to="/profile">your settings</Link>.
  </>
);

export default function UserPage(): ReactElement {
  useFeature(adminFeature);
  const { id = '' } = useParams();
  const loaded = useResource(managedUser, id);
  const activation = useSubmit(activationRequested, { id });
  const hasFiles = useSelector(selectHasFiles);
  const deletion = useSubmit(userDeleteRequested, { id });
  const own = useSelector(selectAuth);
  const { args: lastQuery } = useSelector(foundUsers.select);
  const user = loaded.data;
  const isOwn = own.userId === id;
  const isOutranked = !isOwn && !mayChange(own.roles, user?.roles ?? []);
  const isManaged = !isOwn && !isOutranked;
  const Details = isOutranked ? UserDetails : EditableUserDetails;
  return (
    <>
      <BackLink to={USERS_PAGE + listSuffix(toListQuery(lastQuery))}>Users</BackLink>
      <PageHeading
        title={user?.username ?? 'User'}
        lead={isOwn ? OWN : isOutranked && OUTRANKED}
        actions={user && isManaged && <ActivationButton user={user} {...activation} />}
      />
      <Section>
        <Loaded from={loaded}>{(details) => <Details user={details} />}</Loaded>
      </Section>
      {user && (
        <>
          <UserLoginMethods user={user} isReadOnly={!isManaged} />
          <Suspense>
            <UserSections id={id} />
          </Suspense>
          <UserHistory id={id} isReadOnly={isOutranked} />
          {isManaged && (
            <DeleteUser
              username={user.username}
              isAdmin={user.roles.some(isAdminRole)}
              hasFiles={hasFiles}
              {...deletion}
            />
          )}
        </>
      )}
    </>
  );
}
