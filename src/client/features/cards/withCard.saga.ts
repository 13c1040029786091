import { call } from 'typed-redux-saga';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import type { Work } from '../../shared/request/request.saga.ts';
import { confirmWithBank, tokenizeCard } from './cardEntry.ts';

/**
 * Sends a form with a token for the card on screen, and again once the bank is satisfied. It all
 * runs within the caller's one request, so the button spins throughout.
 */
export function* withCard<Result>(send: (card: string) => Work<Result>): Work<Result> {
  const card = yield* call(tokenizeCard);
  try {
    return yield* send(card);
  } catch (error) {
    if (!isApiError(error, 'card_action_required')) throw error;
    yield* call(confirmWithBank, String(error.body.clientSecret));
    return yield* send(card);
  }
}
