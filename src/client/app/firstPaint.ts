import { defaultSettings, type Settings } from '../shared/settings/settings.ts';
import type { State } from '../shared/store/slice.ts';
import { createRootReducer } from './rootReducer.ts';

export type FirstPaintSettings = Pick<Settings, 'appName' | 'registration'>;

/** The state for pre-rendering. Hydration starts from the same state, so the HTML matches. */
export const firstPaintState = ({ appName, registration }: FirstPaintSettings): State =>
  createRootReducer()(
    { settings: { ...defaultSettings, appName, registration } },
    { type: 'FIRST_PAINT' },
  );
