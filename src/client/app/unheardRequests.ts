import type { Action } from 'redux';
import type { SagaMonitor } from 'redux-saga';
import { requestFinished, requestStarted } from '../shared/request/request.actions.ts';

/**
 * Reports the type of each `__REQUESTED` action that no saga takes. Otherwise a forgotten watcher
 * shows only as a button that does nothing, or a spinner that never stops.
 */
export function monitorRequests(report: (type: string) => void): SagaMonitor {
  const takes = new Set<number>();
  const unheard = new Set<Action>();
  // `onSubmit` ignores a request on purpose while the previous one is running.
  const running = new Set<string>();
  return {
    effectTriggered({ effectId, effect }) {
      if (effect?.type === 'TAKE') takes.add(effectId);
    },
    effectCancelled: (effectId) => void takes.delete(effectId),
    effectResolved(effectId, action) {
      if (takes.delete(effectId)) unheard.delete(action);
    },
    actionDispatched(action: Action<string>) {
      if (requestStarted.match(action)) running.add(action.payload.requestFrom);
      if (requestFinished.match(action)) running.delete(action.payload.requestFrom);
      if (!action.type.endsWith('__REQUESTED') || running.has(action.type)) return;
      unheard.add(action);
      queueMicrotask(() => unheard.delete(action) && report(action.type));
    },
  };
}
