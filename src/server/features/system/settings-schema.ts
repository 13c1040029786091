import { type TSchema, Type } from '@sinclair/typebox';
import { PublicSettings } from '../../../contract/settings.ts';

function schemaOf(value: unknown): TSchema {
  if (typeof value === 'boolean') return Type.Boolean();
  if (typeof value === 'number') return Type.Number();
  return typeof value === 'string' ? Type.String() : Type.Unknown();
}

/**
 * A reply loses the keys that its schema lacks, so the features' public settings are added to it.
 * Settings never change while Foyer runs, so each one's schema can be taken from its value.
 */
export function settingsSchema(settings: PublicSettings): TSchema {
  const added = Object.entries(settings)
    .filter(([key]) => !(key in PublicSettings.properties))
    .map(([key, value]): [string, TSchema] => [key, Type.Optional(schemaOf(value))]);
  return Type.Object({ ...PublicSettings.properties, ...Object.fromEntries(added) });
}
