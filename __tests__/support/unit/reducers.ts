import { expect, test } from '@jest/globals';

/** Freezes a value and everything in it, so that a reducer that mutates its state throws. */
export function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/** Adds a test for each `[title, state, action, next state]`. The state and action are frozen. */
export function testReducer(reducer, cases) {
  test.each(cases)('%s', (_title, state, action, next) => {
    expect(reducer(deepFreeze(state), deepFreeze(action))).toEqual(next);
  });
}

/**
 * Adds the tests of a reducer that `defineResource` made. `key` is its place in the store, and
 * `prefix` starts the types of its actions. `args` and `data` are examples.
 */
export function testResource(resource, { key, prefix, args, data }) {
  const error = { message: 'Forbidden.', statusCode: 403 };
  const action = (event, payload) => ({ type: `${prefix}__${event}`, payload });

  testReducer(resource.reducer, [
    [`${key} starts empty`, undefined, { type: 'INIT' }, {}],
    [`${key} forgets an error on a retry`, { args, error }, action('REQUESTED', args), { args }],
    [`${key} keeps a reply`, { args }, action('SUCCEEDED', { data }), { args, data }],
    [`${key} keeps a failure`, { args, data }, action('FAILED', error), { args, error }],
  ]);

  test(`${key} is selected from state.${key}`, () => {
    expect(resource.select({ [key]: { data } })).toEqual({ data });
  });
}
