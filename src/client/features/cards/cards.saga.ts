import { onLoad } from '../../shared/resource/resource.saga.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { listCards } from './cards.api.ts';
import { cards } from './cards.reducer.ts';

export const watchCards = onLoad(cards, listCards);

export const cardsFeature: Feature = { slices: [cards], watchers: [watchCards] };
