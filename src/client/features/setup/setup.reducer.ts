import type { SetupLink } from '../../../contract/setup.ts';
import { defineResource } from '../../shared/resource/resource.ts';

/** The link that opened the page, by its token. A dead one fails to load. */
export const setupLink = defineResource<SetupLink, string>('setupLink');
