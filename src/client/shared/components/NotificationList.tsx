import { type ReactElement, useEffect } from 'react';
import type { Notification } from '../notifications/notifications.actions.ts';
import { Icon } from './Icon.tsx';

const SUCCESS_SHOWN_MS = 6000;

interface Props {
  onDismiss: (message: string) => void;
}

function Notice({ tone, message, onDismiss }: Notification & Props): ReactElement {
  const isSuccess = tone === 'success';
  useEffect(() => {
    if (!isSuccess) return;
    const timer = setTimeout(onDismiss, SUCCESS_SHOWN_MS, message);
    return () => clearTimeout(timer);
  }, [isSuccess, message, onDismiss]);

  return (
    <div className={`alert alert-${tone}`} role={isSuccess ? 'status' : 'alert'}>
      <Icon name={isSuccess ? 'fa-check-circle' : 'fa-exclamation-circle'} />
      <span>{message}</span>
      <button type="button" aria-label="Dismiss" onClick={() => onDismiss(message)}>
        <Icon name="fa-times" />
      </button>
    </div>
  );
}

export function NotificationList(props: Props & { shown: Notification[] }): ReactElement {
  return (
    <section className="notifications" aria-label="Notifications" aria-live="polite">
      {props.shown.map((notification) => (
        <Notice key={notification.message} {...notification} onDismiss={props.onDismiss} />
      ))}
    </section>
  );
}
