import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { returnAddress } from '../../src/client/shared/navigation/returnAddress.ts';
import { defaultSettings } from '../../src/client/shared/settings/settings.ts';

const ORIGIN = 'https://id.example.test';
const settings = { ...defaultSettings, returnOrigins: ['https://app.example.test'] };

const resolve = (redirect, hash = '') =>
  returnAddress({ search: `?${new URLSearchParams({ redirect })}`, hash }, settings, ORIGIN);

test.each([
  '/profile?q=a%26b#part',
  'https://app.example.test/report?year=2026',
  'https://id.example.test/wiki/',
])('returns to %s', (address) => {
  expect(resolve(address)).toBe(address);
});

test.each([
  '',
  '/login',
  '/LOGIN/?redirect=/login',
  '/logout',
  '/register',
  'https://id.example.test/login',
  '//other.test',
  '/\\other.test',
  '/\t/other.test',
  '/.//other.test',
  'https://other.test/',
  'https://app.example.test@other.test/',
  'https://app.example.test.other.test/',
  'http://app.example.test/',
  'javascript:alert(1)',
  'https://',
])('goes home instead of to %j', (address) => {
  expect(resolve(address)).toBe('/');
});

test("the login page's fragment goes along", () => {
  expect(resolve('/invitation', '#token=abc')).toBe('/invitation#token=abc');
});

test('no address leads to an origin that is not allowed', () => {
  const pieces = ['/', '\\', '.', '..', '\t', '@', ':', '%2F', '?', '#', 'https:', 'other.test'];
  const addresses = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
  const staysHere = (address) => new URL(resolve(address), ORIGIN).origin === ORIGIN;
  fc.assert(fc.property(addresses, staysHere), { seed: 1, numRuns: 2000 });
});
