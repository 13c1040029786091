import type { OAuth2Service } from '../../../shared/config/oauth2-services.ts';
import type { Provider } from '../../../shared/config/services.ts';
import type { Context } from '../../../shared/context.ts';
import { discover } from '../discovery.ts';
import { describeFailure, loginFailed } from '../failures.ts';
import { getLinkedUser } from '../identities.queries.ts';
import { type Person, personOf } from '../person.ts';
import { fetchProfile, fetchVerifiedEmail } from './profile.ts';

/**
 * Asks a plain OAuth 2 service whose access token this is. The login of an already linked user
 * skips the list of emails. If that list fails, the person types an email and confirms it by mail.
 */
export async function identify(
  ctx: Context,
  provider: Provider,
  service: OAuth2Service,
  { accessToken, isLinking }: { accessToken: string; isLinking?: boolean },
): Promise<Person> {
  const access = { configuration: await discover(ctx, provider), accessToken };
  const warn = async (err: Error, what: string): Promise<void> =>
    ctx.log.warn(await describeFailure(provider, err, [accessToken]), what);

  const { profile, person } = await fetchProfile(access, service)
    .then((profile) => ({
      profile,
      person: personOf({ iss: provider.issuer, sub: profile.sub }, profile),
    }))
    .catch(async (err: Error) => {
      await warn(err, "A provider's profile failed");
      throw loginFailed(provider);
    });
  if (!service.emailsUrl || (!isLinking && (await getLinkedUser(ctx.db, person)))) return person;

  const email = await fetchVerifiedEmail(access, service.emailsUrl).catch((err: Error) =>
    warn(err, "A provider's list of emails failed"),
  );
  const claims = { ...profile, email, email_verified: email !== undefined };
  return personOf({ iss: person.issuer, sub: person.subject }, claims);
}
