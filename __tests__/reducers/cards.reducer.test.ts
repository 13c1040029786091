import { cards } from '../../src/client/features/cards/cards.reducer.ts';
import { testResource } from '../support/unit/reducers.ts';

testResource(cards, { key: 'cards', prefix: 'CARDS', args: 'u1', data: [{ last4: '4242' }] });
