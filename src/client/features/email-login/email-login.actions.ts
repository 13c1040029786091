import type { EmailCodeInput } from '../../../contract/email-login.ts';
import type { RecipientInput } from '../../../contract/passwords.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

/** Carries the name that was typed into the password form, which may be empty. */
export const codeLoginChosen = defineAction<RecipientInput>('CODE_LOGIN__CHOSEN');

export const codeRequested = defineRequest<RecipientInput>('LOGIN_CODE__REQUESTED');
export const newCodeRequested = defineRequest<RecipientInput>('NEW_LOGIN_CODE__REQUESTED');
export const codeSent = defineAction<RecipientInput & { challenge: string }>('LOGIN_CODE__SENT');
export const codeAbandoned = defineAction('LOGIN_CODE__ABANDONED');

export const codeLoginRequested = defineRequest<EmailCodeInput>('CODE_LOGIN__REQUESTED');
export const codeProofRequested = defineRequest<EmailCodeInput>('CODE_PROOF__REQUESTED');
