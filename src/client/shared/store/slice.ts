import type { Action } from 'redux';
import type { ActionCreator } from './action.ts';

/** The store's state. Features add to it as they load, so it is read through their selectors. */
export type State = Record<string, unknown>;

export interface Slice<Value> {
  name: string;
  reducer(this: void, state: Value | undefined, action: Action): Value;
  select: (state: State) => Value;
}

type Case<Value> = (state: Value, action: Action) => Value;
type On<Value> = <Payload>(
  creator: ActionCreator<Payload>,
  reduce: (state: Value, payload: Payload) => Value,
) => Case<Value>;

/** Defines `state[name]` by its initial value and by how each action changes it. */
export function defineSlice<Value>(
  name: string,
  initial: Value,
  listCases: (on: On<Value>) => Case<Value>[],
): Slice<Value> {
  const cases = listCases(
    (creator, reduce) => (state, action) =>
      creator.match(action) ? reduce(state, action.payload) : state,
  );
  return {
    name,
    reducer: (state = initial, action) =>
      cases.reduce<Value>((value, apply) => apply(value, action), state),
    select: (state) => (state[name] as Value | undefined) ?? initial,
  };
}
