import { defineSlice, type State } from '../store/slice.ts';
import { defaultSettings } from './settings.ts';

export const settings = defineSlice('settings', defaultSettings, () => []);

export const selectSettings = settings.select;

/** Whether the API is Foyer's own. An external API has only the routes of the Symfony contract. */
export const selectHasFullApi = (state: State): boolean => !selectSettings(state).externalApi;

export const selectHasAccounts = (state: State): boolean =>
  selectHasFullApi(state) && selectSettings(state).accounts !== false;

export const selectHasFiles = (state: State): boolean =>
  selectHasAccounts(state) && selectSettings(state).files !== false;

export const selectIsRegistrationOpen = (state: State): boolean =>
  selectSettings(state).registration === 'open';

export const selectHasEmailLogin = (state: State): boolean =>
  Boolean(selectSettings(state).emailLogin);
