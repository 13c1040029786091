import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { ApiKey } from '../../../../contract/api-keys.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import { auditLogOf } from '../../admin/adminUrls.ts';

const isExpired = ({ expiresAt }: ApiKey): boolean =>
  expiresAt !== undefined && Date.parse(expiresAt) <= Date.now();

function History({ apiKey }: { apiKey: ApiKey }): ReactElement {
  const { createdAt, createdBy, lastUsedAt, expiresAt } = apiKey;
  return (
    <>
      <div>
        {lastUsedAt ? (
          <>
            Last used <Time value={lastUsedAt} />
          </>
        ) : (
          'Never used'
        )}
        {' · '}
        {expiresAt ? (
          <>
            {isExpired(apiKey) ? 'Expired' : 'Expires'} <Time value={expiresAt} dateOnly />
          </>
        ) : (
          'Never expires'
        )}
      </div>
      Created <Time value={createdAt} dateOnly />{' '}
      {createdBy ? (
        <>
          by <bdi>{createdBy.username}</bdi>
        </>
      ) : (
        'on the command line'
      )}
    </>
  );
}

interface Props {
  keys: ApiKey[];
  onRevoke: (key: { id: string }) => void;
}

export function KeyList({ keys, onRevoke }: Props): ReactElement {
  return (
    <Rows label="API keys">
      {keys.map((key) => (
        <Row
          key={key.id}
          name={key.name}
          icon="fa-key"
          tags={
            <>
              <Badge>{key.readOnly ? 'Read-only' : 'Full access'}</Badge>{' '}
              {isExpired(key) && <Badge isWarning>Expired</Badge>}
            </>
          }
          detail={<History apiKey={key} />}
        >
          <Link
            className="btn btn-sm btn-outline-secondary"
            to={auditLogOf(key.id)}
            aria-label={`Audit log of ${key.name}`}
          >
            Audit log
          </Link>
          <ConfirmButton
            size="sm"
            aria-label={`Revoke ${key.name}`}
            question="Revoke this key?"
            detail={
              <>
                Every program that uses “<bdi>{key.name}</bdi>” loses its access at once. This
                cannot be undone.
              </>
            }
            confirm="Revoke"
            onConfirm={() => onRevoke({ id: key.id })}
          >
            Revoke
          </ConfirmButton>
        </Row>
      ))}
    </Rows>
  );
}
