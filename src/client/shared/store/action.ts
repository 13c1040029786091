import type { Action } from 'redux';

export interface PayloadAction<Payload> extends Action<string> {
  payload: Payload;
}

export interface ActionCreator<Payload, Type extends string = string> {
  (payload: Payload): PayloadAction<Payload>;
  type: Type;
  match: (action: Action) => action is PayloadAction<Payload>;
}

/** The action that a creator makes: the parameter type of a saga worker. */
export type ActionOf<Creator extends (payload: never) => Action> = ReturnType<Creator>;

/** Makes an action creator, which reducers and watchers also use to name the action. */
export function defineAction<Payload = void, Type extends string = string>(
  type: Type,
): ActionCreator<Payload, Type> {
  return Object.assign((payload: Payload) => ({ type, payload }), {
    type,
    match: (action: Action): action is PayloadAction<Payload> => action.type === type,
  });
}
