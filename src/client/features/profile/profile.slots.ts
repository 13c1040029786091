import type { Profile } from '../../../contract/profile.ts';
import { defineSlot } from '../../shared/manifest/slot.tsx';

/** Sections of the Profile page, between the user's details and the form that changes them. */
export const ProfileSections = defineSlot<{ user: Profile }>();
