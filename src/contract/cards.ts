import { type Static, Type } from '@sinclair/typebox';
import { Timestamp } from './common.ts';

export const Card = Type.Object({
  brand: Type.String({ description: "Stripe's word for it, such as visa or amex" }),
  lastFour: Type.String(),
  customerId: Type.String({ description: 'The Stripe Customer that holds the card' }),
  paymentMethodId: Type.String(),
  createdAt: Timestamp,
});
export type Card = Static<typeof Card>;
