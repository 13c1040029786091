import { device } from '../../src/client/features/oauth/device.reducer.ts';
import {
  deviceCodeExpired,
  deviceDecided,
  deviceFound,
  deviceRefused,
} from '../../src/client/features/oauth/oauth.actions.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { DEVICE } from '../support/client/oauth.ts';
import { testReducer } from '../support/unit/reducers.ts';

const asking = { request: DEVICE };
const allowed = { request: DEVICE, outcome: 'allowed' };
const urlHas = (code) => locationChanged({ pathname: '/device', search: `?user_code=${code}` });

testReducer(device.reducer, [
  ['starts with no request', undefined, { type: 'INIT' }, {}],
  ['asks anew about each request', allowed, deviceFound(DEVICE), asking],
  ['keeps the outcome', asking, deviceDecided('allowed'), allowed],
  ['notes a refusal', asking, deviceRefused(), { request: { ...DEVICE, needs: 'access' } }],
  ['ignores a refusal after the page was left', {}, deviceRefused(), {}],
  ['forgets an expired code', asking, deviceCodeExpired(), {}],
  ['keeps a request whose code enters the URL', asking, urlHas(DEVICE.code), asking],
  ['starts again for another code in the URL', asking, urlHas('AAAA-AAAA'), {}],
  ['takes no request from the URL', {}, urlHas(DEVICE.code), {}],
  ['starts again on another page', allowed, locationChanged({ pathname: '/' }), {}],
]);
