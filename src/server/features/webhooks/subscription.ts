import type { Config } from '../../shared/config/config.ts';
import { OperatorError } from '../../shared/errors.ts';
import type { Feature } from '../../shared/feature.ts';
import { listEventTypes } from '../events/emit.ts';

const matches = (pattern: string, type: string): boolean =>
  pattern.endsWith('*') ? type.startsWith(pattern.slice(0, -1)) : type === pattern;

export const isSubscribed = ({ webhookUrl, webhookEvents }: Config, type: string): boolean =>
  webhookUrl !== undefined &&
  (webhookEvents.length === 0 || webhookEvents.some((pattern) => matches(pattern, type)));

/** The manifest cannot check this, because features add types, and it must not load their code. */
export function requireKnownTypes({ webhookEvents }: Config, features: Feature[]): void {
  const types = listEventTypes(features);
  const unknown = webhookEvents.find((pattern) => !types.some((type) => matches(pattern, type)));
  if (unknown === undefined) return;
  const groupOf = (type: string): string => type.replace(/\..*/, '.*');
  const related = types.filter((type) => groupOf(type) === groupOf(unknown));
  const choices = related.length > 0 ? related : [...new Set(types.map(groupOf))];
  throw new OperatorError(
    `WEBHOOK_EVENTS has ${unknown}, which matches no event type: choose from ${choices.join(', ')}.`,
  );
}
