import type { Identity, Newcomer, PendingLink } from '../../../contract/providers.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { linkOffered, newcomerArrived } from './providers.actions.ts';

export const identities = defineResource<Identity[]>('identities');

export const newcomer = defineSlice<Newcomer | null>('newcomer', null, (on) => [
  on(newcomerArrived, (_, arrived) => arrived),
]);

export const pendingLink = defineSlice<PendingLink | null>('pendingLink', null, (on) => [
  on(linkOffered, (_, offered) => offered),
]);
