import { type ReactElement, type ReactNode, Suspense } from 'react';
import { useSelector } from 'react-redux';
import type { Member } from '../../../../contract/accounts.ts';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Loading } from '../../../shared/components/Placeholder.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectHasFiles } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ManagerSections } from '../accounts.slots.ts';
import { MemberActions } from '../components/MemberActions.tsx';
import { MemberList } from '../components/MemberList.tsx';
import { memberRemoveRequested, roleChangeRequested } from '../members.actions.ts';
import { membersFeature } from '../members.saga.ts';
import { isLastManager } from '../roles.ts';
import { AccountFrame, type InAccount } from './AccountFrame.tsx';
import { Colleagues } from './Colleagues.tsx';

function Members({ account, userId, isManager }: InAccount): ReactElement {
  useFeature(membersFeature);
  const membersMay = useSelector(selectHasFiles) ? 'read and upload' : 'see who belongs';
  const setRole = useSubmit(roleChangeRequested, { id: account.id });
  const remove = useSubmit(memberRemoveRequested, { id: account.id });
  const actionsFor = (member: Member): ReactNode =>
    isManager &&
    !isLastManager(account, member.id) && (
      <MemberActions
        member={member}
        isSelf={member.id === userId}
        isChangingRole={setRole.pending}
        onSetRole={(role) => setRole.onSubmit({ userId: member.id, role })}
        onRemove={() => remove.onSubmit({ userId: member.id })}
      />
    );
  return (
    <>
      <PageHeading
        title={`Members of ${account.name}`}
        lead={`Managers change things. Members ${membersMay}.`}
      />
      <Section>
        <MemberList members={account.users} userId={userId} actionsFor={actionsFor} />
      </Section>
      {isManager && (
        <Suspense fallback={<Loading />}>
          <ManagerSections id={account.id} />
          <Colleagues account={account} />
        </Suspense>
      )}
    </>
  );
}

export default function MembersPage(): ReactElement {
  return <AccountFrame page={Members} />;
}
