import type { ConfirmLinkInput, Newcomer, PendingLink } from '../../../contract/providers.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export interface Proven {
  id: string;
  current_password?: string;
}

export const providerLoginRequested = defineRequest<string>('PROVIDER_LOGIN__REQUESTED');
export const providerAnswered = defineAction<{ id: string; query: string }>('PROVIDER__ANSWERED');
export const newcomerArrived = defineAction<Newcomer>('NEWCOMER__ARRIVED');

export const linkRequested = defineRequest<Proven>('PROVIDER_LINK__REQUESTED');
export const linkOffered = defineAction<PendingLink>('PROVIDER_LINK__OFFERED');
export const confirmLinkRequested = defineRequest<ConfirmLinkInput>(
  'PROVIDER_CONFIRM_LINK__REQUESTED',
);
export const unlinkRequested = defineRequest<Proven>('PROVIDER_UNLINK__REQUESTED');
