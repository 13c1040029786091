import type { ReactElement, ReactNode } from 'react';
import type { TotpStatus } from '../../../../contract/totp.ts';
import { Time } from '../../../shared/components/Time.tsx';

const FEW_CODES = 3;

interface Props extends TotpStatus {
  appButtons: ReactNode;
  codeButtons: ReactNode;
}

export function StatusList(props: Props): ReactElement {
  const { enabled, createdAt, recoveryCodesLeft: left, appButtons, codeButtons } = props;
  return (
    <ul className="rows">
      <li>
        <div>
          <strong>Authenticator app</strong> {enabled && <span className="badge">On</span>}
          <div className="small text-body-secondary">
            {createdAt ? 'Set up ' : 'Not set up'}
            {createdAt && <Time value={createdAt} dateOnly />}
          </div>
        </div>
        <div className="d-flex gap-2">{appButtons}</div>
      </li>
      {enabled && (
        <li>
          <div>
            <strong>Recovery codes</strong>
            {left > FEW_CODES ? (
              <div className="small text-body-secondary">{left} left</div>
            ) : (
              <div className="small text-danger-emphasis">{left} left: get new ones</div>
            )}
          </div>
          {codeButtons}
        </li>
      )}
    </ul>
  );
}
