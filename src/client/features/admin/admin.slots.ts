import { defineSlot } from '../../shared/manifest/slot.tsx';

/** Sections of a user's page in the admin area, above their devices. */
export const UserSections = defineSlot<{ id: string }>();
