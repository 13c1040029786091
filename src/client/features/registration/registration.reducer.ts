import { locationChanged, selectLocation } from '../../shared/navigation/location.ts';
import { defineSlice, type State } from '../../shared/store/slice.ts';
import { registerSucceeded } from './registration.actions.ts';

export const registration = defineSlice('registration', { awaitsEmail: false }, (on) => [
  on(registerSucceeded, (_, { token }) => ({ awaitsEmail: !token })),
  on(locationChanged, () => ({ awaitsEmail: false })),
]);

/** The invitation whose link led here. Both parts are in the fragment, which no server sees. */
export function selectInvitation(state: State): { invitation: string; email: string } | undefined {
  const fragment = new URLSearchParams(selectLocation(state).hash.slice(1));
  const [invitation, email] = [fragment.get('token'), fragment.get('email')];
  return invitation && email ? { invitation, email } : undefined;
}
