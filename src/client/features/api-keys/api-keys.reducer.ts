import type { ApiKey, ApiKeyWithSecret } from '../../../contract/api-keys.ts';
import { locationChanged } from '../../shared/navigation/location.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { keyCreated, keyDismissed, keyRevoked } from './api-keys.actions.ts';

export const isKeysPage = (pathname: string): boolean => /^\/admin\/api-keys\/*$/i.test(pathname);

export const apiKeys = defineResource<ApiKey[]>('apiKeys');

/** A key with its secret, which the server sends only once. Leaving the page forgets it. */
export const newApiKey = defineSlice<ApiKeyWithSecret | null>('newApiKey', null, (on) => [
  on(keyCreated, (_, key) => key),
  on(keyDismissed, () => null),
  on(keyRevoked, (key, { id }) => (key?.id === id ? null : key)),
  on(locationChanged, (key, { pathname }) => (isKeysPage(pathname) ? key : null)),
]);
