import type { ReactElement } from 'react';
import type { TrustedDevice } from '../../../../contract/totp.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { RowButton } from '../../../shared/components/RowButton.tsx';
import { Time } from '../../../shared/components/Time.tsx';

interface Props {
  devices: TrustedDevice[];
  isRevoking?: boolean;
  onRevoke: (id: string) => void;
}

export function TrustedDeviceList({ devices, isRevoking = false, onRevoke }: Props): ReactElement {
  return (
    <Rows>
      {devices.map(({ id, current, browser, address, expiresAt }) => (
        <Row
          key={id}
          name={browser}
          icon="fa-laptop"
          tags={current && <Badge>This device</Badge>}
          detail={
            <>
              {address} · Trusted until <Time value={expiresAt} dateOnly />
            </>
          }
        >
          <RowButton
            pending={isRevoking}
            aria-label={`Revoke ${browser} at ${address}`}
            onClick={() => onRevoke(id)}
          >
            Revoke
          </RowButton>
        </Row>
      ))}
    </Rows>
  );
}
