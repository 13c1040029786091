import { defaultSettings, type Settings } from '../shared/settings/settings.ts';
import type { State } from '../shared/store/slice.ts';
import { createRootReducer } from './rootReducer.ts';

export type FirstPaintSettings = Pick<Settings, 'appName' | 'registration'>;

/** The state that pages are pre-rendered from. Hydration starts from it too, so the two agree. */
export const firstPaintState = ({ appName, registration }: FirstPaintSettings): State =>
  createRootReducer()(
    { settings: { ...defaultSettings, appName, registration } },
    { type: 'FIRST_PAINT' },
  );
