import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import { NameField } from '../../../shared/form/NameField.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectUserId } from '../../auth/auth.reducer.ts';
import { accountCreateRequested } from '../accounts.actions.ts';
import { accounts } from '../accounts.reducer.ts';
import { accountsFeature } from '../accounts.saga.ts';
import { AccountList } from '../components/AccountList.tsx';

export default function AccountsPage(): ReactElement {
  useFeature(accountsFeature);
  const userId = useSelector(selectUserId);
  const create = useSubmit(accountCreateRequested);
  const newAccount = (
    <FormButton
      color="primary"
      label="New account"
      submit="Create"
      busy="Creating..."
      form={create}
    >
      <NameField />
    </FormButton>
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
    </div>
  );
}
