import { KindGuard, Type } from '@sinclair/typebox';
import type { FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import { SolutionField } from '../../../contract/bot-check.ts';
import type { Context } from '../../shared/context.ts';
import { OperatorError } from '../../shared/errors.ts';
import type { Api } from '../../shared/http/api.ts';
import { requireSolution } from './bot-check.service.ts';

/** A route with no body of its own answers a request without one with a challenge, and not a 400. */
function allowNoBody(request: FastifyRequest, _: unknown, done: HookHandlerDoneFunction): void {
  request.body ??= {};
  done();
}

/** Adds the field `altcha`, and its check, to each later route that sets `config.botCheck`. */
export function guardRoutes(api: Api, ctx: Context): void {
  async function check(request: FastifyRequest): Promise<void> {
    const { altcha, ...body } = request.body as { altcha?: string };
    request.body = body;
    const { botCheck } = request.routeOptions.config;
    if (typeof botCheck !== 'function' || botCheck(request)) await requireSolution(ctx, altcha);
  }

  api.addHook('onRoute', (route) => {
    if (!route.config?.botCheck) return;
    const body = route.schema?.body ?? Type.Object({});
    if (!KindGuard.IsObject(body)) {
      throw new OperatorError(`${route.url} sets botCheck, so its body must be a Type.Object.`);
    }
    if (!route.schema?.body) {
      route.preValidation = [allowNoBody, ...[route.preValidation ?? []].flat()];
    }
    const properties = { ...body.properties, altcha: SolutionField };
    route.schema = { ...route.schema, body: { ...body, properties } };
    route.preHandler = [check, ...[route.preHandler ?? []].flat()];
  });
}
