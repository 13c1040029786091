import type { ReactElement } from 'react';
import type { DeliveryStatus, WebhookDelivery } from '../../../../contract/webhooks.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import type { IconName } from '../../../shared/components/Icon.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { RowButton } from '../../../shared/components/RowButton.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { explainDeliveryProblem } from './deliveryProblems.ts';
import { STATUS_LABELS } from './StatusFilter.tsx';

const ICONS: Record<DeliveryStatus, IconName> = {
  pending: 'fa-clock-o',
  delivered: 'fa-check',
  failed: 'fa-exclamation-circle',
};

function Progress({ delivery }: { delivery: WebhookDelivery }): ReactElement {
  const { id, attempts, problem, responseStatus, createdAt, nextAttemptAt } = delivery;
  const explanation = explainDeliveryProblem(problem, responseStatus);
  return (
    <>
      {explanation && <div className="text-body">{explanation}</div>}
      <div className="text-body-secondary">
        <Time value={createdAt} />
        {attempts > 0 && (
          <>
            {' '}
            ·{' '}
            <span className="text-nowrap">
              {attempts} {attempts === 1 ? 'attempt' : 'attempts'}
            </span>
          </>
        )}
        {nextAttemptAt && (
          <div>
            Next attempt <Time value={nextAttemptAt} />
          </div>
        )}
        <code className="d-block" translate="no">
          {id}
        </code>
      </div>
    </>
  );
}

interface Props {
  deliveries: WebhookDelivery[];
  retry: Submit<WebhookDelivery>;
}

export function DeliveryList({ deliveries, retry }: Props): ReactElement {
  return (
    <Rows label="Deliveries">
      {deliveries.map((delivery) => {
        const { id, type, status } = delivery;
        return (
          <Row
            key={id}
            name={type}
            icon={ICONS[status]}
            isAlarming={status === 'failed'}
            tags={<Badge isWarning={status !== 'delivered'}>{STATUS_LABELS[status]}</Badge>}
            detail={<Progress delivery={delivery} />}
          >
            {status !== 'delivered' && (
              <RowButton
                aria-label={`Retry ${type} ${id}`}
                pending={retry.pending}
                onClick={() => retry.onSubmit(delivery)}
              >
                Retry
              </RowButton>
            )}
          </Row>
        );
      })}
    </Rows>
  );
}
