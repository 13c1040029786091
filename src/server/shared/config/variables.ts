import { providerPrefixOf } from './provider-variables.ts';
import type { Setting } from './readers.ts';
import { SETTINGS } from './settings.ts';

const variablesOf = ({ name, variables }: Setting<unknown>): string[] => variables ?? [name];

/** Every variable that Foyer reads, but for those of providers with an id of their own. */
export const VARIABLES = Object.values<Setting<unknown>>(SETTINGS).flatMap(variablesOf);

/** The environment and `.env` may also hold the variables of other programs. */
export function isFoyerVariable(name: string): boolean {
  return VARIABLES.includes(name) || providerPrefixOf(name) !== undefined;
}

export const isSecretVariable = (name: string): boolean => isFoyerVariable(`${name}_FILE`);

/** Whether stored data is encrypted with the variable's value, or found by it. */
export const isBoundToData = (name: string): boolean =>
  ['APP_SECRET', 'APP_SECRET_PREVIOUS', 'DATA_DIR'].includes(name);
