import type { ReactElement } from 'react';
import type { Authorization, Decision } from '../../../../contract/oauth.ts';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { AllowOrDeny } from './AllowOrDeny.tsx';
import { AppAccess } from './AppAccess.tsx';
import { LoggedInAs, type Viewer } from './LoggedInAs.tsx';

interface Props {
  request: Authorization;
  viewer: Viewer;
  decision: Submit<Decision>;
}

export function Consent({ request: { app, returnsTo }, viewer, decision }: Props): ReactElement {
  return (
    <CardPage title={`Allow ${app.name}?`} lead="This app wants to use your login.">
      <AppAccess app={app} />
      <p className="text-break">
        Whatever you choose, you will be sent to <strong>{returnsTo}</strong>.
      </p>
      <AllowOrDeny {...decision} />
      <LoggedInAs {...viewer} />
    </CardPage>
  );
}
