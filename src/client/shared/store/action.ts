import type { Action } from 'redux';

export interface PayloadAction<Payload> extends Action<string> {
  payload: Payload;
}

export interface ActionCreator<Payload, Type extends string = string> {
  (payload: Payload): PayloadAction<Payload>;
  type: Type;
  match: (action: Action) => action is PayloadAction<Payload>;
}

/** The type of the action that a creator makes. A worker uses it for its parameter. */
export type ActionOf<Creator extends (payload: never) => Action> = ReturnType<Creator>;

/** Makes an action creator. Reducers and watchers also use the creator to identify the action. */
export function defineAction<Payload = void, Type extends string = string>(
  type: Type,
): ActionCreator<Payload, Type> {
  return Object.assign((payload: Payload) => ({ type, payload }), {
    type,
    match: (action: Action): action is PayloadAction<Payload> => action.type === type,
  });
}
