import type { EmailCorrection } from '../../../contract/email.ts';
import { defineSlot } from '../../shared/manifest/slot.tsx';

/** Below the login form. That page is pre-rendered, so put anything lazy inside `AfterLoad`. */
export const LoginMethods = defineSlot();

/** Replaces the login form while the login waits for its second factor. */
export const SecondStepSlot = defineSlot<{ challenge: string }>();

/** Replaces the login form while the login waits for its email to be confirmed. */
export const ConfirmationStepSlot = defineSlot<EmailCorrection>();

/** The sections of the Security page. */
export const SecuritySections = defineSlot();

/** Buttons with which a user who has no password confirms a sensitive change, on the same page. */
export const ProofMethods = defineSlot();

/** Below those buttons: advice for a user whom none of them helps. */
export const ProofFallbacks = defineSlot();

/** The field for the second factor of a proof, inside the form. */
export const ProofFactorSlot = defineSlot<{ factor: 'code' | 'passkey' }>();
