import { type ActionCreator, defineAction } from '../store/action.ts';

/** A request is named after the type of the action that starts it. */
export type RequestFrom = `${string}__REQUESTED`;

export type RequestCreator<Payload> = ActionCreator<Payload, RequestFrom>;

/** Makes the creator of an action that asks a saga for a request. */
export const defineRequest = <Payload = void>(type: RequestFrom): RequestCreator<Payload> =>
  defineAction(type);

export const requestStarted = defineAction<{ requestFrom: RequestFrom }>('REQUEST__STARTED');
export const requestFinished = defineAction<{ requestFrom: RequestFrom }>('REQUEST__FINISHED');
