import { call } from 'typed-redux-saga';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import type { Work } from '../../shared/request/request.saga.ts';
import { confirmWithBank, tokenizeCard } from './cardEntry.ts';

/**
 * Calls `send` with a token for the card on screen. If the bank requires 3-D Secure, it runs that
 * check and calls `send` again. All this is one request of the caller's, so the button keeps
 * spinning.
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
