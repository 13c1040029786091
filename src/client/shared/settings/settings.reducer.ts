import { defineSlice, type State } from '../store/slice.ts';
import { defaultSettings } from './settings.ts';

export const settings = defineSlice('settings', defaultSettings, () => []);

export const selectSettings = settings.select;

/** Whether the API is Foyer's own, with everything beyond the Symfony contract. */
export const selectHasFullApi = (state: State): boolean => !selectSettings(state).externalApi;

export const selectIsRegistrationOpen = (state: State): boolean =>
  selectSettings(state).registration === 'open';
