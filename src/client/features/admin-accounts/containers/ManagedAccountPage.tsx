import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { useParams } from 'react-router';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { AuditLogLink } from '../../admin/components/AuditLogLink.tsx';
import { BackLink } from '../../admin/components/BackLink.tsx';
import { listSuffix } from '../../admin/listQuery.ts';
import { managerAppointRequested } from '../admin-accounts.actions.ts';
import { foundAccounts, managedAccount } from '../admin-accounts.reducer.ts';
import { adminAccountsFeature } from '../admin-accounts.saga.ts';
import { AccountDetails } from '../components/AccountDetails.tsx';
import { AppointManager } from '../components/AppointManager.tsx';

export default function ManagedAccountPage(): ReactElement {
  useFeature(adminAccountsFeature);
  const { id = '' } = useParams();
  const loaded = useResource(managedAccount, id);
  const appoint = useSubmit(managerAppointRequested, { id });
  const { args: lastQuery } = useSelector(foundAccounts.select);
  const account = loaded.data;
  return (
    <>
      <BackLink to={`/admin/accounts${listSuffix(lastQuery)}`}>Accounts</BackLink>
      <PageHeading
        title={account?.name ?? 'Account'}
        actions={account && <AuditLogLink id={id} />}
      />
      {account?.hasActiveManager === false && (
        <AppointManager {...appoint} members={account.members} />
      )}
      <Loaded from={loaded}>{(details) => <AccountDetails account={details} />}</Loaded>
    </>
  );
}
