import type { Instant } from '../../shared/time.ts';

interface CardsTable {
  userId: string;
  customerId: string;
  paymentMethodId: string;
  brand: string;
  lastFour: string;
  createdAt: Instant;
}

/** Stripe Customers that no user has: that of a sign-up under way, or of a deleted user. */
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
