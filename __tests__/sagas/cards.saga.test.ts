import { cards } from '../../src/client/features/cards/cards.reducer.ts';
import { cardsFeature } from '../../src/client/features/cards/cards.saga.ts';
import { ADA } from '../support/client/fakeServer.ts';
import { testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const ROUTE = 'GET /profile/u1/cards';

const start = () =>
  startSagas(cardsFeature, { as: ADA, routes: { [ROUTE]: [{ brand: 'visa', last4: '4242' }] } });

testLoad(start, cards, ROUTE, 'u1');
