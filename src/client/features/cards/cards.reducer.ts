import type { Card } from '../../../contract/cards.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const cards = defineResource<Card[], string>('cards');
