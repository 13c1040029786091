import type { HealthProblem } from '../../../../contract/overview.ts';
import { explainDeliveryProblem } from '../../webhooks/components/deliveryProblems.ts';

interface Explanation {
  title: string;
  advice: string;
  link?: { label: string; to: string };
}

/** The reasons of docs/mail.md. */
const MAIL_REASONS = new Map(
  Object.entries({
    connection: 'The mail server cannot be reached. Check the host and port in SMTP_URL.',
    tls: "No secure connection could be made. Check SMTP_URL's scheme and the certificate.",
    login: 'The mail server refused the login. Check the user and password in SMTP_URL.',
    helo: "The mail server refused this host's name. Check PUBLIC_URL.",
    relay: 'The mail server does not relay for this host. Put a login in SMTP_URL.',
    sender: 'The mail server refused the sender. Check MAIL_FROM.',
    deferred: 'The mail server asks to try later. If that lasts, look at its log.',
    refused: 'The mail server refused the mail. The log quotes its reply.',
    unreadable: 'The mail was encrypted with another secret. Put that in APP_SECRET_PREVIOUS.',
    recipient_refused: 'The mail server said that a mailbox does not exist, often after a typo.',
    link_dead: 'A link ran out before its mail could be sent.',
    gave_up: 'Sending failed for days. Run "foyer doctor" to test the mail server.',
    outbox_full: 'The outbox folder is full. Set SMTP_URL, or delete files there.',
  }),
);

const COUNTING_STOPS_AT = 1000;

function counted(count: number | undefined, one: string, many: string): string {
  if (count === 1) return `1 ${one}`;
  if (count === undefined) return `Some ${many}`;
  return `${count.toLocaleString()}${count >= COUNTING_STOPS_AT ? ' or more' : ''} ${many}`;
}

export function explainProblem({ code, count, reason = '' }: HealthProblem): Explanation {
  const mailCause =
    MAIL_REASONS.get(reason) ?? 'The log has the reason. "foyer doctor" tests mail.';
  const webhookCause = explainDeliveryProblem(reason) ?? 'Check the receiver at WEBHOOK_URL.';
  switch (code) {
    case 'mail_not_configured':
      return {
        title: 'No mail is being sent',
        advice:
          'Mail is only saved in the outbox folder, so nobody gets a confirmation or a reset link. Set SMTP_URL and restart.',
      };
    case 'mail_delayed':
      return {
        title: `${counted(count, 'mail is', 'mails are')} waiting`,
        advice: `${mailCause} Waiting mail goes out once that is mended.`,
      };
    case 'mail_dropped':
      return {
        title: `${counted(count, 'mail was', 'mails were')} not delivered`,
        advice: `${mailCause} Whoever missed a link can ask for a new one.`,
      };
    case 'webhooks_delayed':
      return {
        title: `${counted(count, 'webhook is', 'webhooks are')} waiting`,
        advice: `${webhookCause} Each is tried again automatically.`,
        link: { label: 'See pending deliveries', to: '/admin/webhooks?status=pending' },
      };
    case 'webhooks_failed':
      return {
        title: `${counted(count, 'webhook has', 'webhooks have')} failed`,
        advice: `${webhookCause} Retry once the receiver works.`,
        link: { label: 'See failed deliveries', to: '/admin/webhooks?status=failed' },
      };
    default:
      // A fork's feature may report problems of its own.
      return { title: String(code), advice: reason };
  }
}
