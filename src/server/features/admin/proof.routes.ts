import { AdminProof, AdminProofInput, AdminProofNeeds } from '../../../contract/admin.ts';
import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { adminProofNeeds, issueAdminProof } from './admin-proof.ts';
import { permitAdmin } from './admin.voters.ts';

export function addProofRoutes(api: Api, ctx: Context): void {
  api.get(
    '/admin/proof',
    {
      onRequest: permitAdmin,
      schema: {
        summary: 'Say what the admin must give to get a proof',
        operationId: 'getProofNeeds',
        response: { 200: AdminProofNeeds },
      },
    },
    ({ actor }) => adminProofNeeds(ctx, actor),
  );

  api.post(
    '/admin/proof',
    {
      onRequest: permitAdmin,
      schema: {
        summary: 'Get a proof, which sensitive admin actions accept for ten minutes',
        operationId: 'createProof',
        body: AdminProofInput,
        response: { 200: AdminProof },
      },
    },
    (request) => issueAdminProof(ctx, request.actor, request.body, visitOf(request)),
  );
}
