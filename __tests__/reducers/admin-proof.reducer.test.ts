import {
  proofCancelled,
  proofIssued,
  proofPrompted,
} from '../../src/client/features/admin/admin-proof.actions.ts';
import { adminProof } from '../../src/client/features/admin/admin-proof.reducer.ts';
import { testReducer } from '../support/unit/reducers.ts';

const prompt = { needsCode: true };

testReducer(adminProof.reducer, [
  ['starts with no proof', undefined, { type: 'INIT' }, {}],
  ['drops a refused proof when it asks', { proof: 'old' }, proofPrompted(prompt), { prompt }],
  ['stops asking on Cancel', { prompt }, proofCancelled(), {}],
  ['keeps a new proof, and stops asking', { prompt }, proofIssued('new'), { proof: 'new' }],
]);
