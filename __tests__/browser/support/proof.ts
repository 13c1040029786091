import { button, field, person } from './fixtures.ts';

export const proofDialog = (page) => page.getByRole('dialog', { name: 'Confirm that it is you' });

/** Answers the admin area's request for proof, for a user whom `signUp` made. */
export async function giveProof(page, code) {
  const dialog = proofDialog(page);
  await field(dialog, 'Current password').fill(person('').password);
  if (code) await field(dialog, 'Code').fill(code);
  await button(dialog, 'Confirm').click();
}
