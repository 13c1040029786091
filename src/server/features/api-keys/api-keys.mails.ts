import type { User } from '../../db/schema.ts';
import { type Letter, letterTo } from '../../shared/mail/letter.ts';
import type { ApiKeyRow } from './api-keys.queries.ts';

const REVIEW_KEYS = { label: 'Review the API keys', path: '/admin/api-keys' };

export const keyCreatedLetter = (maker: User, { name, readOnly }: ApiKeyRow): Letter =>
  letterTo(maker, {
    subject: 'An API key was created',
    paragraphs: [
      `Someone who was logged in as you created the API key "${name}". Whoever has it can ${readOnly ? 'read' : 'read and change'} every user's details.`,
      'If that was not you, revoke the key, choose a new password, and look in the audit log for what the key did.',
    ],
    action: REVIEW_KEYS,
  });

export const keysRevokedLetter = (maker: User, keys: ApiKeyRow[]): Letter =>
  letterTo(maker, {
    subject: 'Your API keys were revoked',
    paragraphs: [
      `These API keys were revoked, because someone else may have created them in your name: ${keys.map(({ name }) => `"${name}"`).join(', ')}.`,
      'Create again the ones that you need. Programs that use them fail until they have a new key.',
    ],
    action: REVIEW_KEYS,
  });
