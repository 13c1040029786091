import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectUserId } from '../../auth/auth.reducer.ts';
import { cards } from '../cards.reducer.ts';
import { cardsFeature } from '../cards.saga.ts';
import { CardSummary } from '../components/CardSummary.tsx';

export default function SavedCard(): ReactElement {
  useFeature(cardsFeature);
  const loaded = useResource(cards, useSelector(selectUserId));
  return (
    <Section title="Card">
      <Loaded from={loaded} empty="No card is saved." icon="fa-credit-card">
        {(list) => list.map((card) => <CardSummary key={card.paymentMethodId} {...card} />)}
      </Loaded>
    </Section>
  );
}
