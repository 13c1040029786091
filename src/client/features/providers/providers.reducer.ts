import type { Identity, Newcomer } from '../../../contract/providers.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { newcomerArrived } from './providers.actions.ts';

export const identities = defineResource<Identity[]>('identities');

export const newcomer = defineSlice<Newcomer | null>('newcomer', null, (on) => [
  on(newcomerArrived, (_, arrived) => arrived),
]);
