import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { PendingLink } from '../../../../contract/providers.ts';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Props extends Omit<PendingLink, 'ticket'> {
  confirm: Submit;
  cancelTo: string;
}

export function LinkQuestion({ providerName, account, confirm, cancelTo }: Props): ReactElement {
  return (
    <CardPage
      title="Is this you?"
      lead={`Once it is linked, whoever has this ${providerName} account can log in as you.`}
    >
      <p className="fw-semibold text-break">{account}</p>
      <div className="d-grid gap-2">
        <RequestButton color="primary" busy="Linking..." request={confirm}>
          Link this account
        </RequestButton>
        <Link className="btn btn-outline-secondary" replace to={cancelTo}>
          Cancel
        </Link>
      </div>
      <p className="card-note">Not yours? Cancel, log out of {providerName}, and link again.</p>
    </CardPage>
  );
}
