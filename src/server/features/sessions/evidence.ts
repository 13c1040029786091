import type { LoginMethod } from '../../../contract/sessions.ts';
import type { Row } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

/**
 * How and when a user authenticated. It is collected during the login and stored in the session.
 */
export interface Evidence {
  /** In the order in which they were passed. */
  methods: LoginMethod[];
  /** The time of the latest proof. Null if a provider did not say when its user logged in. */
  provenAt: Instant | null;
}

type Columns = Pick<Row<'sessions'>, 'methods' | 'provenAt'>;

export const evidenceColumns = ({ methods, provenAt }: Evidence): Columns => ({
  methods: methods.join(' '),
  provenAt,
});

export const evidenceOf = ({ methods, provenAt }: Columns): Evidence => ({
  methods: methods.split(' ').filter(Boolean) as LoginMethod[],
  provenAt,
});

export const hasTwoFactors = ({ methods }: Evidence): boolean => methods.length > 1;
