import type { Instant } from '../../shared/time.ts';

interface IdentitiesTable {
  id: string;
  userId: string;
  issuer: string;
  subject: string;
  /** The issuer in the settings. It differs from `issuer` where a provider has one per tenant. */
  authority: string;
  /** Only to tell identities apart on screen. Nobody is found by it. */
  email: string | null;
  createdAt: Instant;
}

/** Browsers that were sent to a provider and have not come back yet. */
interface ProviderTripsTable {
  id: string;
  sealedTrip: string;
  expiresAt: Instant;
}

export interface IdentityTables {
  identities: IdentitiesTable;
  providerTrips: ProviderTripsTable;
}
