import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import type { TrustedDevice } from '../../../../contract/totp.ts';
import { Time } from '../../../shared/components/Time.tsx';

interface Props {
  devices: TrustedDevice[];
  onRevoke: (id: string) => void;
}

export function TrustedDeviceList({ devices, onRevoke }: Props): ReactElement {
  return (
    <ul className="rows">
      {devices.map(({ id, current, browser, address, expiresAt }) => (
        <li key={id}>
          <div>
            <strong>{browser}</strong> {current && <span className="badge">This device</span>}
            <div className="small text-body-secondary">
              {address} · Trusted until <Time value={expiresAt} dateOnly />
            </div>
          </div>
          <Button outline size="sm" onClick={() => onRevoke(id)}>
            Revoke <span className="visually-hidden">{`${browser} at ${address}`}</span>
          </Button>
        </li>
      ))}
    </ul>
  );
}
