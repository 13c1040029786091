import { defineAction, type PayloadAction } from '../store/action.ts';

export interface Notification {
  tone: 'success' | 'warning' | 'danger';
  message: string;
}

export const notificationShown = defineAction<Notification>('NOTIFICATION__SHOWN');
export const notificationDismissed = defineAction<string>('NOTIFICATION__DISMISSED');
export const problemsDismissed = defineAction('PROBLEMS__DISMISSED');

const notify =
  (tone: Notification['tone']) =>
  (message: string): PayloadAction<Notification> =>
    notificationShown({ tone, message });

/** Goes away by itself. */
export const notifySuccess = notify('success');
/** These two stay until dismissed, or until the next submit or the next page. */
export const notifyWarning = notify('warning');
export const notifyError = notify('danger');
