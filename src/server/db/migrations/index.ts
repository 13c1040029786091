import { users } from './001-users.ts';
import { mailAndActivity } from './002-mail-and-activity.ts';
import { accounts } from './003-accounts.ts';
import { posts } from './004-posts.ts';
import { loginMethods } from './005-login-methods.ts';
import { cards } from './006-cards.ts';
import { identities } from './007-identities.ts';
import { loginFlow } from './008-login-flow.ts';
import { nameKeys } from './009-name-keys.ts';
import { featureMigrations } from './010-feature-migrations.ts';
import { expiryIndexes } from './011-expiry-indexes.ts';
import { appSecrets } from './012-app-secrets.ts';
import { fileSizes } from './013-file-sizes.ts';
import { eventStream } from './014-event-stream.ts';
import { userFilters } from './015-user-filters.ts';
import { adminLists } from './016-admin-lists.ts';
import { secondStepPasskeys } from './017-second-step-passkeys.ts';
import type { Migration } from './columns.ts';

/** The core's migrations, in running order. A feature lists its own in its manifest. */
export const migrations: Record<string, Migration> = {
  '001-users': users,
  '002-mail-and-activity': mailAndActivity,
  '003-accounts': accounts,
  '004-posts': posts,
  '005-login-methods': loginMethods,
  '006-cards': cards,
  '007-identities': identities,
  '008-login-flow': loginFlow,
  '009-name-keys': nameKeys,
  '010-feature-migrations': featureMigrations,
  '011-expiry-indexes': expiryIndexes,
  '012-app-secrets': appSecrets,
  '013-file-sizes': fileSizes,
  '014-event-stream': eventStream,
  '015-user-filters': userFilters,
  '016-admin-lists': adminLists,
  '017-second-step-passkeys': secondStepPasskeys,
};
