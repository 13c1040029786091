import type { LoginInput } from '../../../contract/auth.ts';
import type { EmailCorrection } from '../../../contract/email.ts';
import type { ChallengeInput, SecondStepOptions } from '../../../contract/second-factor.ts';
import type { Failure } from '../../shared/connectivity/apiError.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';
import type { SignedInUser } from './identity.ts';

export const loginRequested = defineRequest<LoginInput>('LOGIN__REQUESTED');
/** Every way of signing in ends here. */
export const loginSucceeded = defineAction<{ idToken: string }>('LOGIN__SUCCEEDED');
export const loginFailed = defineAction<Failure>('LOGIN__FAILED');
export const loginCompleted = defineAction<SignedInUser>('LOGIN__COMPLETED');
/** The first factor was accepted, so the login page asks for a second. Empty `factors` mean set-up. */
export const secondStepStarted = defineAction<ChallengeInput & SecondStepOptions>(
  'SECOND_STEP__STARTED',
);
export const secondStepAbandoned = defineAction('SECOND_STEP__ABANDONED');
/** The session has begun, but the page still shows secrets that the user must save first. */
export const loginHeld = defineAction('LOGIN__HELD');
/** The credentials were accepted, but the user must first confirm or correct their email. */
export const confirmationStepStarted = defineAction<EmailCorrection>('CONFIRMATION_STEP__STARTED');
export const confirmationStepEnded = defineAction('CONFIRMATION_STEP__ENDED');
export const rolesReceived = defineAction<string[]>('ROLES__RECEIVED');

export const logoutRequested = defineRequest('LOGOUT__REQUESTED');

/** Asks for a fresh token, so that the nav bar and the other tabs follow a change of username. */
export const renewalRequested = defineRequest('RENEWAL__REQUESTED');
export const tokenRenewed = defineAction<{ idToken: string }>('TOKEN__RENEWED');
export const sessionEnded = defineAction('SESSION__ENDED');

export const restoreStarted = defineAction('RESTORE__STARTED');
export const restoreFinished = defineAction('RESTORE__FINISHED');
export const storageChanged = defineAction('STORAGE__CHANGED');
