import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import type { User } from '../../db/schema.ts';
import type { Instant } from '../time.ts';

/** A Fastify instance whose handlers take their types from the route's schemas. */
export type Api = FastifyInstance<
  Server,
  IncomingMessage,
  ServerResponse,
  FastifyBaseLogger,
  TypeBoxTypeProvider
>;

/** The signed-in user, read afresh for this request. */
export interface Actor extends User {
  sessionId: string;
  signedInAt: Instant;
  /** What the session's login passed, as the session stores it. `evidenceOf` reads it. */
  methods?: string;
  /** When they last proved who they are in this session. Null if that is not known. */
  provenAt?: Instant | null;
  lastUsedAt: Instant;
}

/** The API key that a request came with. */
export interface KeyCaller {
  id: string;
  name: string;
}

declare module 'fastify' {
  interface FastifyRequest {
    /** Set on every API route that is not public, unless `apiKey` is. */
    actor: Actor;
    apiKey?: KeyCaller;
  }
  interface FastifyContextConfig {
    public?: boolean;
    /** True if an API key may call the route, in place of a user. */
    acceptsApiKey?: boolean;
    /** Whether the body must hold a solved challenge, under `BOT_CHECK=on`. */
    botCheck?: boolean | ((request: FastifyRequest) => boolean);
  }
}
