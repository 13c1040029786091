import { expect, test } from '@jest/globals';
import { joinMessages, readProblems } from '../../src/client/shared/form/formErrors.ts';

const tree = {
  errors: ['Form-wide.'],
  children: {
    email: [],
    name: {},
    username: { errors: ['Taken.'] },
    plainPassword: { children: { first: { errors: ['Short.'] }, second: {} } },
  },
};
const violations = (key, first) => [
  { propertyPath: '', [key]: 'Form-wide.' },
  { propertyPath: 'username', [key]: 'Taken.' },
  { propertyPath: first, [key]: 'Short.' },
];

test.each([
  ['children at the top', { code: 400, ...tree }],
  ['the same under errors', { code: 400, errors: tree }],
  ['violations with messages', { violations: violations('message', 'plainPassword') }],
  ['violations with titles', { violations: violations('title', '[plainPassword][first]') }],
])('reads %s', (_, body) => {
  expect(readProblems(body)).toEqual([
    ['', 'Form-wide.'],
    ['username', 'Taken.'],
    ['newPassword', 'Short.'],
  ]);
});

test('a plain error has no problems of fields', () => {
  expect(readProblems({ code: 403, message: 'Access Denied', errors: null })).toEqual([]);
});

test.each([
  [['A.'], 'A.'],
  [['A', 'B'], 'A and B'],
  [['A', 'B', 'C'], 'A, B, and C'],
])('%j reads %j', (messages, text) => {
  expect(joinMessages(messages)).toBe(text);
});
