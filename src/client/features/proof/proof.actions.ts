import { defineAction } from '../../shared/store/action.ts';

export const freshLoginChosen = defineAction('FRESH_LOGIN__CHOSEN');
