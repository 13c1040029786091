import type { FeatureSettings } from '../../contract/settings.ts';
import type { Migration } from '../db/migrations/columns.ts';
import type { Setting } from './config/readers.ts';
import type { Feature } from './feature.ts';

/** Settings, under the keys that they have in the config. */
export type Settings = Record<string, Setting<unknown>>;

export type ValuesOf<Declared extends Settings> = {
  [Key in keyof Declared]: ReturnType<Declared[Key]['read']>;
};

/**
 * What Foyer must know of a feature before it loads the feature's code. Every command reads every
 * manifest, so a manifest imports next to nothing, and reaches the rest through `load`.
 */
export interface Manifest<Own extends Settings = Settings> {
  /** The folder's name. Databases record the feature's migrations under it, so never change it. */
  name: string;
  /** Environment variables. Each value is in `ctx.config`, under its key here. */
  settings?: Own;
  /**
   * Values for the SPA, which anybody can read. The feature's contract file declares their types.
   */
  publicSettings?(config: ValuesOf<Own>): Partial<FeatureSettings>;
  /** Keyed by name, as in `001-notes`. They run after the core's, in the order of their names. */
  migrations?: Record<string, Migration>;
  /** Imports the routes and hooks. It is left out by a feature that `features.ts` imports itself. */
  load?: () => Promise<Feature>;
}

/** Keeps the types of the settings, from which `Config` is derived. */
export const defineManifest = <Own extends Settings = Record<never, never>>(
  manifest: Manifest<Own>,
): Manifest<Own> => manifest;
