import { format } from 'node:util';
import { afterEach, beforeEach } from '@jest/globals';

/** Fails any test that logs an error. A test that expects one mocks `console.error` itself. */
export function failOnConsoleError() {
  let logged = [];

  beforeEach(() => {
    logged = [];
    console.error = (...args) => {
      // Sagas update the store outside React's `act`, which is no mistake of the test's.
      if (!String(args[0]).includes('not wrapped in act')) logged.push(format(...args));
    };
  });

  afterEach(() => {
    if (logged.length > 0) throw new Error(`console.error was called:\n${logged.join('\n')}`);
  });
}
