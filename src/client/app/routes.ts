import { inOrder } from '../shared/modules/order.ts';
import type { Page } from '../shared/modules/page.tsx';
import { modules } from './modules.ts';

/** The pages of all features, in the order of their links in the nav bar. */
export const pages: Page[] = inOrder(modules.flatMap((module) => module.pages ?? []));

/** The pages of the settings area, in the order of its side navigation. */
export const settingsPages: Page[] = inOrder(
  modules.flatMap((module) => module.settingsPages ?? []),
);
