import type { Proof } from '../../../contract/auth.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const proof = defineResource<Proof>('proof');
