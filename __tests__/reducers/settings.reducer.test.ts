import { expect, test } from '@jest/globals';
import {
  selectHasAccounts,
  selectHasFiles,
  selectHasFullApi,
  selectIsRegistrationOpen,
  selectSettings,
  settings,
} from '../../src/client/shared/settings/settings.reducer.ts';
import { defaultSettings } from '../../src/client/shared/settings/settings.ts';
import { testReducer } from '../support/unit/reducers.ts';

const preloaded = { ...defaultSettings, appName: 'Acme' };

testReducer(settings.reducer, [
  ['starts with the defaults', undefined, { type: 'INIT' }, defaultSettings],
  ['keeps the preloaded settings', preloaded, { type: 'INIT' }, preloaded],
]);

test('selectSettings reads state.settings', () => {
  expect(selectSettings({ settings: preloaded })).toBe(preloaded);
});

test('selectHasFullApi is false with an external API', () => {
  expect(selectHasFullApi({ settings: defaultSettings })).toBe(true);
  expect(selectHasFullApi({ settings: { externalApi: 'https://api.example.test' } })).toBe(false);
});

test.each([
  ['open', true],
  ['invite', false],
  ['closed', false],
])('selectIsRegistrationOpen for "%s" is %s', (registration, isOpen) => {
  expect(selectIsRegistrationOpen({ settings: { registration } })).toBe(isOpen);
});

test.each([
  [{}, true, true],
  [{ accounts: true, files: true }, true, true],
  [{ files: false }, true, false],
  [{ accounts: false }, false, false],
  [{ externalApi: 'https://api.example.test' }, false, false],
])('with %j, selectHasAccounts is %s and selectHasFiles is %s', (given, hasAccounts, hasFiles) => {
  expect(selectHasAccounts({ settings: given })).toBe(hasAccounts);
  expect(selectHasFiles({ settings: given })).toBe(hasFiles);
});
