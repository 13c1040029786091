import type { ReactElement } from 'react';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { IncompleteLink } from '../../../shared/components/IncompleteLink.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { useLinkToken } from '../../../shared/navigation/location.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { undoRequested } from '../email.actions.ts';
import { emailFeature } from '../email.saga.ts';

export default function UndoEmailChangePage(): ReactElement {
  useFeature(emailFeature);
  const token = useLinkToken();
  const undo = useSubmit(undoRequested, { token });
  if (!token) return <IncompleteLink />;
  return (
    <CardPage
      title="Undo the change of email"
      lead="This brings back your old address and logs out every device. A password, an app or a login method that was set since the change stops working."
    >
      <RequestButton block color="primary" busy="Undoing..." request={undo}>
        Undo the change
      </RequestButton>
    </CardPage>
  );
}
