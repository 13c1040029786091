import { type ReactElement, useState } from 'react';
import type { App } from '../../../../contract/oauth.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import type { Withdrawal } from '../apps.actions.ts';
import { type ConnectedApp, Permissions } from './Permissions.tsx';
import './connections.css';

export const isConnected = (app: App): app is ConnectedApp => app.connection !== undefined;

interface Props {
  apps: ConnectedApp[];
  isRevoking: boolean;
  onRevoke: (id: string) => void;
  withdraw: Submit<Withdrawal>;
}

export function ConnectionList({ apps, isRevoking, onRevoke, withdraw }: Props): ReactElement {
  const [lastRevoked, setLastRevoked] = useState<string>();
  function revoke(id: string): void {
    setLastRevoked(id);
    onRevoke(id);
  }
  return (
    <div className="connections">
      <Rows>
        {apps.map((app) => (
          <Row
            key={app.id}
            name={app.name}
            tags={app.selfRegistered && <Badge isWarning>Self-registered</Badge>}
            detail={
              <>
                Last used <Time value={app.connection.lastUsedAt} />
                {app.selfRegistered && <div>Nobody has checked its name.</div>}
                <Permissions app={app} withdraw={withdraw} />
              </>
            }
          >
            <ConfirmButton
              size="sm"
              aria-label={`Revoke ${app.name}`}
              pending={isRevoking && app.id === lastRevoked}
              question="Revoke this app's access?"
              detail={
                <>
                  “<bdi>{app.name}</bdi>” loses its access until you log in to it again. It may take
                  a while to notice, and it keeps what it has already stored about you.
                </>
              }
              confirm="Revoke"
              onConfirm={() => revoke(app.id)}
            >
              Revoke
            </ConfirmButton>
          </Row>
        ))}
      </Rows>
    </div>
  );
}
