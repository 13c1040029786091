import multipart from '@fastify/multipart';
import { IdParams } from '../../../contract/common.ts';
import { AccountFile, FileBytes, FileParams, UploadInput } from '../../../contract/files.ts';
import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import { apiUrl, created } from '../../shared/http/replies.ts';
import { permitAccount } from '../accounts/access.ts';
import { asCaller } from '../events/cause.ts';
import { fileView, openContent, permitFile, requireFile } from './files.service.ts';
import { readUploadForm } from './upload-form.ts';
import { upload } from './upload.ts';

async function attachmentNamed(name: string): Promise<string> {
  const { default: contentDisposition } = await import('content-disposition');
  // Replace slashes, or the package would keep only what follows the last one. The fallback name is
  // plain ASCII, because clients agree on other characters only in `filename*`.
  const whole = name.replace(/[/\\]/g, '_');
  return contentDisposition(whole, { fallback: whole.replace(/[^ -~]/gu, '_') });
}

/** Register it as a plugin, so that the multipart parser and its hooks touch no other route. */
export async function addTransferRoutes(api: Api, ctx: Context): Promise<void> {
  await api.register(multipart);

  api.post(
    '/accounts/:id/files',
    {
      onRequest: permitAccount(ctx, 'upload'),
      schema: {
        summary: 'Upload a file',
        consumes: ['multipart/form-data'],
        params: IdParams,
        body: UploadInput,
        response: { 201: AccountFile },
      },
      // The body is a stream, which is checked as it is read.
      validatorCompiler: () => () => true,
    },
    async (request, reply) => {
      const { actor, params } = request;
      const file = await upload(asCaller(ctx, request), actor, params.id, (save) =>
        readUploadForm(request, save),
      );
      return created(reply, apiUrl(ctx, 'accounts', params.id, 'files', file.id), fileView(file));
    },
  );

  api.get<{ Params: FileParams; Reply: unknown }>(
    '/accounts/:id/files/:fileId/content',
    {
      onRequest: permitFile(ctx, 'read'),
      schema: {
        summary: 'Download a file',
        produces: ['application/octet-stream'],
        params: FileParams,
        response: { 200: FileBytes },
      },
    },
    async ({ params }, reply) => {
      const file = await requireFile(ctx, params);
      const headers = {
        'content-type': file.mediaType,
        'content-length': file.size,
        'content-disposition': await attachmentNamed(file.displayedName),
      };
      const content = await openContent(ctx, file);
      return reply.headers(headers).send(content);
    },
  );
}
