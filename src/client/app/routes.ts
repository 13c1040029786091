import { inOrder } from '../shared/manifest/order.ts';
import type { Page } from '../shared/manifest/page.tsx';
import { features } from './features.ts';

/** The pages of all features, in the order of their links in the nav bar. */
export const pages: Page[] = inOrder(features.flatMap((feature) => feature.pages ?? []));

/** The pages of the settings area, in the order of its side navigation. */
export const settingsPages: Page[] = inOrder(
  features.flatMap((feature) => feature.settingsPages ?? []),
);

/** The pages of the admin area, in the order of its side navigation. */
export const adminPages: Page[] = inOrder(features.flatMap((feature) => feature.adminPages ?? []));
