import { type ReactElement, useState } from 'react';
import { useSelector } from 'react-redux';
import { Button } from 'reactstrap';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectUserId } from '../../auth/auth.reducer.ts';
import { accountCreateRequested } from '../accounts.actions.ts';
import { accounts } from '../accounts.reducer.ts';
import { accountsFeature } from '../accounts.saga.ts';
import { AccountList } from '../components/AccountList.tsx';
import { NameDialog } from '../components/NameDialog.tsx';

export default function AccountsPage(): ReactElement {
  useFeature(accountsFeature);
  const userId = useSelector(selectUserId);
  const create = useSubmit(accountCreateRequested);
  const [isCreating, setCreating] = useState(false);
  const newAccount = (
    <Button color="primary" onClick={() => setCreating(true)}>
      New account
    </Button>
  );
  return (
    <div className="reading">
      <PageHeading title="Accounts" lead="The teams that you belong to." actions={newAccount} />
      <Section>
        <Loaded
          from={useResource(accounts)}
          icon="fa-users"
          empty="You are in no account yet. Create one, or ask somebody to invite you."
        >
          {(list) => <AccountList accounts={list} userId={userId} />}
        </Loaded>
      </Section>
      {isCreating && (
        <NameDialog
          {...create}
          title="New account"
          confirm="Create"
          onClose={() => setCreating(false)}
        />
      )}
    </div>
  );
}
