import type { Instant } from '../../shared/time.ts';

interface CardsTable {
  userId: string;
  customerId: string;
  paymentMethodId: string;
  brand: string;
  lastFour: string;
  createdAt: Instant;
}

/** Stripe Customers that belong to no user: those of unfinished sign-ups and of deleted users. */
interface LooseCustomersTable {
  id: string;
  /** A digest of the one sign-up that may claim it, or null once none may. */
  signUp: string | null;
  /** Null until Stripe's reply has arrived. */
  customerId: string | null;
  setupIntentId: string | null;
  discardAt: Instant;
}

export interface CardTables {
  cards: CardsTable;
  looseCustomers: LooseCustomersTable;
}
