import { useCallback } from 'react';
import { useDispatch } from 'react-redux';
import type { ActionCreator } from './action.ts';

/** A stable callback that dispatches the action, for a container to hand to a component. */
export function useAction<Payload>(creator: ActionCreator<Payload>): (payload: Payload) => void {
  const dispatch = useDispatch();
  return useCallback((payload: Payload) => void dispatch(creator(payload)), [dispatch, creator]);
}
