/** A migration from a feature's manifest that has been applied. */
export interface FeatureMigrationsTable {
  feature: string;
  name: string;
  /** The version of Foyer that applied it. */
  version: string;
  /** Its statements as a JSON list. `foyer db copy` runs them if the feature has been dropped. */
  postgresSql: string;
}
