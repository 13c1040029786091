import { defineSlot } from '../../shared/manifest/slot.tsx';

/** Sections of an account's Members page that only its managers see. `id` is the account's. */
export const ManagerSections = defineSlot<{ id: string }>();
