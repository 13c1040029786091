import * as listed from '../manifests.ts';
import { requireUnique } from './clashes.ts';
import type { Manifest } from './manifest.ts';

type Listed = (typeof listed)[keyof typeof listed];

/** Turns `A | B` into `A & B`. */
type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** The settings of all the manifests, as one object. */
export type ListedSettings = AllOf<NonNullable<Listed['settings']>>;

/** In alphabetical order, which is how a module lists its exports. */
export const manifests: Manifest[] = Object.values(listed);

requireUnique(
  'feature name',
  Object.entries(listed).map(([owner, { name }]) => ({ owner, name })),
);
