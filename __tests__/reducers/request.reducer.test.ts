import { expect, test } from '@jest/globals';
import request from '../../src/client/shared/request/request.reducer.ts';

const started = (requestFrom) => ({ type: 'REQUEST__STARTED', payload: { requestFrom } });
const finished = (requestFrom) => ({ type: 'REQUEST__FINISHED', payload: { requestFrom } });

const frozen = (state) => Object.freeze({ ...state, inProgress: Object.freeze(state.inProgress) });
const after = (...actions) =>
  [{ type: 'INIT' }, ...actions].reduce(
    (state, action) => frozen(request(state, action)),
    undefined,
  );

test.each([
  ['nothing is in progress at first', [], []],
  ['starting appends', [started('a'), started('b')], ['a', 'b']],
  ['requests overlap', [started('a'), started('b'), finished('a')], ['b']],
  ['finishing removes one occurrence', [started('a'), started('a'), finished('a')], ['a']],
  ['the last to finish ends the sending', [started('a'), finished('a')], []],
  ['an unknown request changes nothing', [started('a'), finished('b')], ['a']],
])('%s', (_, actions, inProgress) => {
  expect(after(...actions)).toEqual({ sendingRequest: inProgress.length > 0, inProgress });
});
