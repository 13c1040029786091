import type { ReactElement } from 'react';
import type { Card } from '../../../../contract/cards.ts';
import { Icon } from '../../../shared/components/Icon.tsx';

const BRANDS: Record<string, string> = {
  amex: 'American Express',
  cartes_bancaires: 'Cartes Bancaires',
  diners: 'Diners Club',
  discover: 'Discover',
  eftpos_au: 'eftpos',
  jcb: 'JCB',
  mastercard: 'Mastercard',
  unionpay: 'UnionPay',
  visa: 'Visa',
};

export function CardSummary({ brand, lastFour }: Card): ReactElement {
  return (
    <p className="d-flex align-items-center gap-2 mb-0">
      <Icon name="fa-credit-card" />
      {BRANDS[brand] ?? 'Card'} ending in {lastFour}
    </p>
  );
}
