import { locationChanged } from '../../shared/navigation/location.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { loginSucceeded } from '../auth/auth.actions.ts';
import { codeAbandoned, codeLoginChosen, codeSent } from './email-login.actions.ts';

interface EmailLoginState {
  /** The username or email, as it was last typed. */
  username: string;
  /** Present while the page waits for a code. */
  challenge?: string;
}

const IDLE: EmailLoginState = { username: '' };

export const emailLogin = defineSlice('emailLogin', IDLE, (on) => [
  on(codeLoginChosen, (_, chosen) => chosen),
  on(codeSent, (_, sent) => sent),
  on(codeAbandoned, ({ username }) => ({ username })),
  on(locationChanged, ({ username }) => ({ username })),
  on(loginSucceeded, () => IDLE),
]);
