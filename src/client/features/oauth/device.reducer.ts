import type { DeviceRequest } from '../../../contract/oauth.ts';
import { locationChanged } from '../../shared/navigation/location.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { devicePageWith } from './devicePage.ts';
import {
  deviceCodeExpired,
  deviceDecided,
  deviceFound,
  type DeviceOutcome,
  deviceRefused,
} from './oauth.actions.ts';

interface DeviceState {
  /** Present once the user has entered a valid code. */
  request?: DeviceRequest;
  outcome?: DeviceOutcome;
}

export const device = defineSlice<DeviceState>('device', {}, (on) => [
  on(deviceFound, (_, request) => ({ request })),
  on(deviceDecided, (state, outcome) => ({ ...state, outcome })),
  on(deviceRefused, ({ request }) => ({ request: request && { ...request, needs: 'access' } })),
  on(deviceCodeExpired, () => ({})),
  // `doFindDevice` may put the request's own code into the URL, which is not a move to another page.
  on(locationChanged, (state, { search }) =>
    state.request && search === devicePageWith(state.request.code).search ? state : {},
  ),
]);
