import type { Card } from '../../../contract/cards.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const listCards = (api: Api, userId: string): Answer<Card[]> =>
  api.get(path`/profile/${userId}/cards`);
