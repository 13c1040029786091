import type { ComponentType, ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Link, useParams } from 'react-router';
import type { Account } from '../../../../contract/accounts.ts';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectHasFiles } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectUserId } from '../../auth/auth.reducer.ts';
import { account } from '../accounts.reducer.ts';
import { accountsFeature } from '../accounts.saga.ts';
import { AccountLayout } from '../components/AccountLayout.tsx';
import { roleIn } from '../roles.ts';

export interface InAccount {
  account: Account;
  userId: string;
  isManager: boolean;
}

/** Loads the account whose id is in the URL, and shows `page` beside the account's menu. */
export function AccountFrame({ page: Page }: { page: ComponentType<InAccount> }): ReactElement {
  useFeature(accountsFeature);
  const { id = '' } = useParams();
  const userId = useSelector(selectUserId);
  const hasFiles = useSelector(selectHasFiles);
  const loaded = useResource(account, id);
  if (loaded.error?.statusCode === 403) {
    return (
      <CardPage title="Account not found" lead="It has been deleted, or you are not a member.">
        <Link className="btn btn-primary" to="/accounts">
          See your accounts
        </Link>
      </CardPage>
    );
  }
  return (
    <AccountLayout id={id} hasFiles={hasFiles}>
      <Loaded from={loaded}>
        {(data) => (
          <Page account={data} userId={userId} isManager={roleIn(data, userId) === 'manager'} />
        )}
      </Loaded>
    </AccountLayout>
  );
}
