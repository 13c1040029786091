import '@testing-library/jest-dom/jest-globals';
import { TextDecoder, TextEncoder } from 'node:util';
import { afterEach, jest } from '@jest/globals';
import { cleanup, configure } from '@testing-library/react';
import 'whatwg-fetch';
import { failOnConsoleError } from './consoleErrors.ts';

// React Router needs these, and jsdom lacks them.
Object.assign(globalThis, { TextEncoder, TextDecoder });
// It has no layout either, and so nothing to scroll.
Element.prototype.scrollIntoView = () => undefined;

// Webpack finds the default export of a module compiled to CommonJS; Node's rule does not.
for (const name of [
  'redux-auth-wrapper/connectedAuthWrapper.js',
  'redux-immutable-state-invariant',
]) {
  jest.unstable_mockModule(name, () => ({ default: jest.requireActual(name).default }));
}

// Jest fails to link ES modules that two dynamic imports ask for at once, as the fills of a slot
// do. So lazy components load one after the other here.
const react = jest.requireActual('react');
const { lazy } = react;
let lastLoad = Promise.resolve();
react.lazy = (load) => lazy(() => (lastLoad = lastLoad.then(load, load)));

// A lazy page is compiled when it is first shown.
configure({ asyncUtilTimeout: 10_000 });

afterEach(() => {
  cleanup();
  localStorage.clear();
});

failOnConsoleError();
