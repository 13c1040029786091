import { type ReactElement, useState } from 'react';
import type { App } from '../../../../contract/oauth.ts';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { describeScope } from '../../oauth/describeScope.ts';
import type { Withdrawal } from '../apps.actions.ts';

export type ConnectedApp = App & Required<Pick<App, 'connection'>>;

interface Props {
  app: ConnectedApp;
  withdraw: Submit<Withdrawal>;
}

const consequenceOf = (scope: string): string =>
  scope === 'offline_access'
    ? 'The logins that have this permission end now, so you may have to log in to the app again.'
    : 'The app may take a while to notice, and can get it again the next time that you log in to it.';

/** What an app may do. Any token tells the app whose it is, so `openid` cannot be withdrawn. */
export function Permissions({ app, withdraw }: Props): ReactElement {
  const [lastWithdrawn, setLastWithdrawn] = useState<string>();
  const { scopes, resources } = app.connection;
  function withdrawScope(scope: string): void {
    setLastWithdrawn(scope);
    withdraw.onSubmit({ id: app.id, scope });
  }
  return (
    <ul aria-label="It may">
      {(scopes.length + resources.length > 0 ? scopes : ['openid']).map((scope) => (
        <li key={scope}>
          <span className="me-2">{describeScope(scope)}</span>
          {scope !== 'openid' && (
            <ConfirmButton
              color="link"
              outline={false}
              size="sm"
              aria-label={`Withdraw from ${app.name}: ${describeScope(scope)}`}
              pending={withdraw.pending && scope === lastWithdrawn}
              question="Withdraw this permission?"
              detail={
                <>
                  “<bdi>{app.name}</bdi>” loses “{describeScope(scope)}”. {consequenceOf(scope)}
                </>
              }
              confirm="Withdraw"
              onConfirm={() => withdrawScope(scope)}
            >
              Withdraw
            </ConfirmButton>
          )}
        </li>
      ))}
      {resources.map((url) => (
        <li key={url}>Use {url}</li>
      ))}
    </ul>
  );
}
