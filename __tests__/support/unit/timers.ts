import { jest } from '@jest/globals';

/** Fakes the timers behind a saga's `delay`, but not those that `settle` and `Response` need. */
export const useFakeDelays = () =>
  jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick', 'queueMicrotask'] });

/** Moves the fake clock on, and returns what the sagas put as a result. */
export function advance(sagas, ms) {
  jest.advanceTimersByTime(ms);
  return sagas.settle();
}
