import type { Newcomer } from '../../../contract/providers.ts';
import type { Provider } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { type Instant, MINUTE } from '../../shared/time.ts';
import type { Credential } from '../registration/registration.service.ts';
import { getEmailHolder } from '../users/users.queries.ts';
import { getLinkedUser } from './identities.queries.ts';
import { storeIdentity } from './identities.service.ts';
import type { Person } from './person.ts';
import { tripExpired } from './trips.ts';

/**
 * The state of a sign-up through a provider. The browser holds it, encrypted, so the server stores
 * nothing until the person registers.
 */
interface Ticket {
  authority: string;
  person: Person;
  expiresAt: Instant;
}

const TIME_TO_REGISTER = 30 * MINUTE;

const purposeFor = (traveller: string): string => `newcomer ${traveller}`;

/** Prepares the sign-up form for somebody whose identity is not linked to any user. */
export async function greetNewcomer(
  { db, clock, vault }: Context,
  provider: Provider,
  person: Person,
  traveller: string,
): Promise<Newcomer> {
  const expiresAt = clock.now() + TIME_TO_REGISTER;
  const ticket: Ticket = { authority: provider.issuer, person, expiresAt };
  return {
    ticket: vault.seal(purposeFor(traveller), JSON.stringify(ticket)),
    providerName: provider.name,
    username: person.username,
    email: person.email ?? '',
    emailTaken:
      person.email !== null && (await getEmailHolder(db, person.email, clock.now())) !== undefined,
  };
}

function openTicket({ vault }: Context, sealed: string, traveller: string): Ticket {
  try {
    return JSON.parse(vault.open(purposeFor(traveller), sealed)) as Ticket;
  } catch {
    throw tripExpired();
  }
}

/**
 * Turns a ticket into the credential for a sign-up. It works only in the browser that got it, and
 * only until its identity is linked to a user.
 */
export async function credentialFor(
  ctx: Context,
  ticket: string,
  traveller: string,
): Promise<Credential> {
  const { authority, person, expiresAt } = openTicket(ctx, ticket, traveller);
  const provider = ctx.config.providers.find(({ issuer }) => issuer === authority);
  if (!provider || expiresAt <= ctx.clock.now() || (await getLinkedUser(ctx.db, person))) {
    throw tripExpired();
  }
  return {
    method: 'provider',
    verifiedEmail: (person.emailVerified && person.email) || undefined,
    store: (tx, user) => storeIdentity(tx, user, provider, person),
  };
}
