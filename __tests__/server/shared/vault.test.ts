import { createVault } from '../../../src/server/shared/vault.ts';

test('what is sealed opens only unaltered, for its purpose and with its secret', () => {
  const vault = createVault('one secret');
  const sealed = vault.seal('mail', 'grüße');
  expect(vault.open('mail', sealed)).toBe('grüße');
  expect(() => vault.open('signing key', sealed)).toThrow();
  expect(() => vault.open('mail', `${sealed}AAAA`)).toThrow();
  expect(() => createVault('another').open('mail', sealed)).toThrow();
});
