import { defineAction } from './action.ts';

/** Resets every user-specific slice and cancels every request in flight. */
export const logoutSuccess = defineAction('LOGOUT__SUCCESS');
