import { expect, test } from '@jest/globals';
import {
  proofCancelled,
  proofPrompted,
} from '../../../src/client/features/admin/admin-proof.actions.ts';
import { refusal } from '../client/fakeServer.ts';

export const proofRequired = () => refusal(403, 'Get a proof.', { type: 'proof_required' });

/** Adds a test that `action` asks for proof when `route` wants it, and ends quietly on Cancel. */
export function testProof(start, action, route) {
  test(`${action.type} asks for proof at ${route}`, async () => {
    const sagas = start();
    sagas.server.routes[route] = proofRequired;
    sagas.server.routes['GET /admin/proof'] = { needs: 'password', needsCode: false };
    expect(await sagas.dispatch(action)).toContainEqual(proofPrompted({ needsCode: false }));
    expect(await sagas.dispatch(proofCancelled())).toEqual([]);
    expect(sagas.state().request.inProgress).toEqual([]);
  });
}
