import type { FormStateMap } from '../../shared/form/redux-form.ts';
import { locationChanged, selectLocation } from '../../shared/navigation/location.ts';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';
import { defineSlice, type State } from '../../shared/store/slice.ts';
import { registerRequested, registerSucceeded } from './registration.actions.ts';

export const registration = defineSlice('registration', { awaitsEmail: false }, (on) => [
  on(registerSucceeded, (_, { token }) => ({ awaitsEmail: !token })),
  on(locationChanged, () => ({ awaitsEmail: false })),
]);

/** Reads an invitation link's token and email from the URL's fragment, which no server sees. */
export function selectInvitation(state: State): { invitation: string; email: string } | undefined {
  const fragment = new URLSearchParams(selectLocation(state).hash.slice(1));
  const [invitation, email] = [fragment.get('token'), fragment.get('email')];
  return invitation && email ? { invitation, email } : undefined;
}

/** Compares the error's English text, which is part of the API's contract. It has no code. */
export function selectIsEmailTaken(state: State): boolean {
  const form = (state.form as FormStateMap)[registerRequested.type];
  const errors = form?.submitErrors as Record<string, string> | undefined;
  return selectHasFullApi(state) && errors?.email === 'The email is already used.';
}
