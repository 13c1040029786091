import type { ReactElement } from 'react';
import type { WebhookSettings } from '../../../../contract/webhooks.ts';
import { Placeholder } from '../../../shared/components/Placeholder.tsx';
import { Section } from '../../../shared/components/Section.tsx';

export function Destination({ origin, types }: WebhookSettings): ReactElement {
  return (
    <Section>
      <dl className="facts">
        <dt>Sent to</dt>
        <dd translate="no">{origin}</dd>
        <dt>Event types</dt>
        <dd>{types.join(', ') || 'All'}</dd>
      </dl>
    </Section>
  );
}

export function WebhooksOff(): ReactElement {
  return (
    <Placeholder icon="fa-paper-plane-o">
      <strong className="text-body">Webhooks are off</strong>
      <span className="reading">
        To tell your app when a user signs up, changes or leaves, set <code>WEBHOOK_URL</code> and{' '}
        <code>WEBHOOK_SECRET</code>, and restart. <code>WEBHOOK_EVENTS</code> limits the types of
        event that are sent.
      </span>
    </Placeholder>
  );
}
