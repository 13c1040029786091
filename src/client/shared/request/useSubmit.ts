import { useSelector } from 'react-redux';
import type { State } from '../store/slice.ts';
import { useAction } from '../store/useAction.ts';
import type { RequestCreator } from './request.actions.ts';
import { selectIsPending } from './request.reducer.ts';

/** What a container hands to a form or a button. */
export interface Submit<Values = void> {
  /** The form's name in the store: the type of the action that it dispatches. */
  form: string;
  pending: boolean;
  onSubmit: (values: Values) => void;
}

/**
 * Binds a form or a button to its saga. `fixed` holds the payload's fields that the user does not
 * type, such as an id.
 */
export function useSubmit<Payload>(creator: RequestCreator<Payload>): Submit<Payload>;
export function useSubmit<Payload, Fixed extends Partial<Payload>>(
  creator: RequestCreator<Payload>,
  fixed: Fixed,
): Submit<keyof Payload extends keyof Fixed ? void : Omit<Payload, keyof Fixed>>;
export function useSubmit(creator: RequestCreator<object>, fixed?: object): Submit<never> {
  const dispatch = useAction(creator);
  return {
    form: creator.type,
    pending: useSelector((state: State) => selectIsPending(state, creator.type)),
    onSubmit: (values: object) => dispatch(fixed ? { ...values, ...fixed } : values),
  };
}
