import { locationChanged } from '../../shared/navigation/location.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { registerSucceeded } from './registration.actions.ts';

export const registration = defineSlice('registration', { awaitsEmail: false }, (on) => [
  on(registerSucceeded, (_, { token }) => ({ awaitsEmail: !token })),
  on(locationChanged, () => ({ awaitsEmail: false })),
]);
