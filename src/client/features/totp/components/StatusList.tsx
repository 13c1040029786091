import type { ReactElement, ReactNode } from 'react';
import type { TotpStatus } from '../../../../contract/totp.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Time } from '../../../shared/components/Time.tsx';

const FEW_CODES = 3;

interface Props extends TotpStatus {
  appButtons: ReactNode;
  codeButtons: ReactNode;
}

export function StatusList(props: Props): ReactElement {
  const { enabled, createdAt, recoveryCodesLeft: left, appButtons, codeButtons } = props;
  return (
    <Rows>
      <Row
        name="Authenticator app"
        icon="fa-mobile"
        tags={enabled && <Badge>On</Badge>}
        detail={
          createdAt ? (
            <>
              Set up <Time value={createdAt} dateOnly />
            </>
          ) : (
            'Not set up'
          )
        }
      >
        {appButtons}
      </Row>
      {enabled && (
        <Row
          name="Recovery codes"
          icon="fa-life-ring"
          isAlarming={left <= FEW_CODES}
          detail={left > FEW_CODES ? `${left} left` : `${left} left: get new ones`}
        >
          {codeButtons}
        </Row>
      )}
    </Rows>
  );
}
