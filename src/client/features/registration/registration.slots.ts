import { defineSlot } from '../../shared/manifest/slot.tsx';

/** Below the registration form. That page is pre-rendered, so put anything lazy in `AfterLoad`. */
export const SignUpMethods = defineSlot();

export interface PasswordChoiceProps {
  wantsPassword: boolean;
  onChange: (wantsPassword: boolean) => void;
}

/** Between the form and `SignUpMethods`, with the same rule: a way to leave the password out. */
export const PasswordAlternatives = defineSlot<PasswordChoiceProps>();

/** On "Check your inbox" after a sign-up without a password: a way in that confirms the email too. */
export const PasswordlessLogins = defineSlot<{ username?: string }>();
