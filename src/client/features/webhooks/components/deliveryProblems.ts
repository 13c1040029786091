import type { WebhookDelivery } from '../../../../contract/webhooks.ts';

const PROBLEMS = new Map(
  Object.entries({
    status: 'The receiver answered with an error.',
    redirect: 'The receiver redirects, which is not followed. Put its final URL in WEBHOOK_URL.',
    timeout: 'The receiver did not answer in time.',
    connection: 'The receiver could not be reached.',
    tls: "No secure connection could be made. Check the receiver's certificate.",
    unreadable: 'It was encrypted with another secret. Put that in APP_SECRET_PREVIOUS.',
  } satisfies Record<NonNullable<WebhookDelivery['problem']>, string>),
);

export function explainDeliveryProblem(problem = '', httpStatus?: number): string | undefined {
  if (problem !== 'status' || !httpStatus) return PROBLEMS.get(problem);
  const hint = [401, 403].includes(httpStatus) ? ' Check that it has WEBHOOK_SECRET.' : '';
  return `The receiver answered with HTTP ${httpStatus}.${hint}`;
}
