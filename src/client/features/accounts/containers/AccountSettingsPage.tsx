import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectHasFiles } from '../../../shared/settings/settings.reducer.ts';
import { accountDeleteRequested, accountRenameRequested } from '../accounts.actions.ts';
import { DeleteAccount } from '../components/DeleteAccount.tsx';
import { RenameAccount } from '../components/RenameAccount.tsx';
import { AccountFrame, type InAccount } from './AccountFrame.tsx';
import { OwnMembership } from './OwnMembership.tsx';

function Settings(props: InAccount): ReactElement {
  const { id, name } = props.account;
  const hasFiles = useSelector(selectHasFiles);
  const rename = useSubmit(accountRenameRequested, { id });
  const { pending, onSubmit } = useSubmit(accountDeleteRequested);
  return (
    <>
      <PageHeading
        title={`Settings of ${name}`}
        lead={!props.isManager && 'Only a manager can rename or delete it.'}
      />
      {props.isManager && <RenameAccount {...rename} initialValues={{ name }} />}
      <OwnMembership {...props} />
      {props.isManager && (
        <DeleteAccount
          name={name}
          hasFiles={hasFiles}
          pending={pending}
          onDelete={() => onSubmit({ id })}
        />
      )}
    </>
  );
}

export default function AccountSettingsPage(): ReactElement {
  return <AccountFrame page={Settings} />;
}
