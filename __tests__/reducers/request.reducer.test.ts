import { expect, test } from '@jest/globals';
import request, { selectIsPending } from '../../src/client/shared/request/request.reducer.ts';
import { testReducer } from '../support/unit/reducers.ts';

const started = (requestFrom) => ({ type: 'REQUEST__STARTED', payload: { requestFrom } });
const finished = (requestFrom) => ({ type: 'REQUEST__FINISHED', payload: { requestFrom } });

const idle = { sendingRequest: false, inProgress: [] };
const sending = (...inProgress) => ({ sendingRequest: true, inProgress });

testReducer(request, [
  ['starts idle', undefined, { type: 'INIT' }, idle],
  ['lists a request that starts', idle, started('a'), sending('a')],
  ['lists requests that overlap', sending('a'), started('b'), sending('a', 'b')],
  ['lists the same request twice', sending('a'), started('a'), sending('a', 'a')],
  ['keeps sending while another request runs', sending('a', 'b'), finished('a'), sending('b')],
  ['removes only one of two equal requests', sending('a', 'a'), finished('a'), sending('a')],
  ['is idle once the last request finishes', sending('a'), finished('a'), idle],
  ['ignores the end of an unknown request', sending('a'), finished('b'), sending('a')],
]);

test('selectIsPending is true only for a request in progress', () => {
  expect(selectIsPending({ request: sending('a') }, 'a')).toBe(true);
  expect(selectIsPending({ request: sending('a') }, 'b')).toBe(false);
});
