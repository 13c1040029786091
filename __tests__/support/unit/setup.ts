import { afterEach, beforeEach, jest } from '@jest/globals';
import { failOnConsoleError } from '../client/consoleErrors.ts';

// Some sagas listen to the window, which Node lacks. A test fires an event with `dispatchEvent`.
beforeEach(() => {
  const window = new EventTarget();
  for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent']) {
    globalThis[name] = window[name].bind(window);
  }
});

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

failOnConsoleError();
