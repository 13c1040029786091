import { Type } from '@sinclair/typebox';
import { IdParams, NoContent } from '../../../contract/common.ts';
import {
  AccountFile,
  FileChanges,
  FileParams,
  FilesQuery,
  StorageUse,
} from '../../../contract/files.ts';
import type { Feature } from '../../shared/feature.ts';
import type { Api } from '../../shared/http/api.ts';
import { apiUrl, linkPage, noContent } from '../../shared/http/replies.ts';
import { permitAccount } from '../accounts/access.ts';
import { asCaller } from '../events/cause.ts';
import { hasFiles, listFilesUploadedBy, pageFiles } from './files.queries.ts';
import {
  deleteFile,
  fileView,
  permitFile,
  renameFile,
  requireFile,
  storageUse,
} from './files.service.ts';
import { releaseFiles, sweepLooseFiles } from './loose-files.ts';

export const files: Feature = {
  async apiRoutes(api, ctx) {
    if (!ctx.config.files) return;
    api.get(
      '/accounts/:id/files',
      {
        onRequest: permitAccount(ctx, 'read'),
        schema: {
          summary: "List an account's files, oldest or newest first",
          params: IdParams,
          querystring: FilesQuery,
          response: { 200: Type.Array(AccountFile) },
        },
      },
      async ({ params, query }, reply) =>
        linkPage(ctx, reply, await pageFiles(ctx.db, params.id, query)).map(fileView),
    );

    api.get(
      '/accounts/:id/storage',
      {
        onRequest: permitAccount(ctx, 'read'),
        schema: {
          summary: 'Read how much of its quota an account uses',
          params: IdParams,
          response: { 200: StorageUse },
        },
      },
      ({ params }) => storageUse(ctx, params.id),
    );

    api.get(
      '/accounts/:id/files/:fileId',
      {
        onRequest: permitFile(ctx, 'read'),
        schema: { summary: 'Describe a file', params: FileParams, response: { 200: AccountFile } },
      },
      async ({ params }) => fileView(await requireFile(ctx, params)),
    );

    api.route({
      method: ['PUT', 'PATCH'],
      url: '/accounts/:id/files/:fileId',
      onRequest: permitFile(ctx, 'manage'),
      schema: {
        summary: 'Rename a file',
        params: FileParams,
        body: FileChanges,
        response: { 204: NoContent },
      },
      async handler({ actor, params, body }, reply) {
        await renameFile(asCaller(ctx, reply.request), actor, params, body.name);
        return noContent(reply, apiUrl(ctx, 'accounts', params.id, 'files', params.fileId));
      },
    });

    api.delete(
      '/accounts/:id/files/:fileId',
      {
        onRequest: permitFile(ctx, 'manage'),
        schema: { summary: 'Delete a file', params: FileParams, response: { 204: NoContent } },
      },
      async ({ actor, params }, reply) => {
        await deleteFile(asCaller(ctx, reply.request), actor, params);
        return noContent(reply);
      },
    );

    const { addTransferRoutes } = await import('./transfer.routes.ts');
    await api.register((scope: Api) => addTransferRoutes(scope, ctx));
  },

  exportUser: async ({ db }, user) => ({
    files: (await listFilesUploadedBy(db, user.id)).map((file) => ({
      ...fileView(file),
      accountId: file.accountId,
    })),
  }),

  account: { holdsData: ({ db }, accountId) => hasFiles(db, accountId), release: releaseFiles },
  prune: sweepLooseFiles,
};
