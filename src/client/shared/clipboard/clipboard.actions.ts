import { defineAction } from '../store/action.ts';

export const credentialCopied = defineAction<string>('CREDENTIAL__COPIED');
