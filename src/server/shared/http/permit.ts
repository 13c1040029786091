import { forbidden } from '../errors.ts';
import type { Policy } from '../voters.ts';
import type { Actor } from './api.ts';

export type Guard = (request: { actor: Actor; params: unknown }) => Promise<void>;

/**
 * A route's `onRequest` hook: loads the subject that the path names, and asks the policy. It runs
 * before the body is read, so a stranger learns nothing from validation.
 */
export function permit<Action, Subject, Params = { id: string }>(
  policy: Policy<Action, Subject>,
  action: NoInfer<Action>,
  loadSubject: (params: Params, actor: Actor) => Subject | Promise<Subject>,
): Guard {
  return async ({ actor, params }) => {
    if (!policy(actor, action, await loadSubject(params as Params, actor))) throw forbidden();
  };
}
