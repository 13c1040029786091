import type { Profile } from '../../../contract/profile.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const profile = defineResource<Profile, string>('profile');
