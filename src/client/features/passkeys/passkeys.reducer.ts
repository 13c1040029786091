import type { Passkey } from '../../../contract/passkeys.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const passkeys = defineResource<Passkey[]>('passkeys');
