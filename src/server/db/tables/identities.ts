import type { Instant } from '../../shared/time.ts';

interface IdentitiesTable {
  id: string;
  userId: string;
  issuer: string;
  subject: string;
  /** The issuer in the settings. It differs from `issuer` where a provider has one per tenant. */
  authority: string;
  /** Used only to tell identities apart on screen, and never to look up a user. */
  email: string | null;
  createdAt: Instant;
}

/** The OAuth state of logins that wait for a provider's callback, and links not yet confirmed. */
interface ProviderTripsTable {
  id: string;
  sealedTrip: string;
  expiresAt: Instant;
}

export interface IdentityTables {
  identities: IdentitiesTable;
  providerTrips: ProviderTripsTable;
}
