import type { FastifyReply } from 'fastify';
import type { Page } from '../../db/paging.ts';
import type { Context } from '../context.ts';

/** The absolute URL of an API resource, for `Location`. */
export const apiUrl = ({ config }: Context, ...segments: string[]): string =>
  `${config.publicUrl}/api/${segments.map(encodeURIComponent).join('/')}`;

/** A 204. After PUT or PATCH it carries the resource's `location`. */
export function noContent(reply: FastifyReply, location?: string): null {
  void reply.code(204).headers(location ? { location } : {});
  return null;
}

/** A reply that is one JSON string. Fastify would send the text unquoted. */
export function jsonString(reply: FastifyReply, text: string): string {
  void reply.type('application/json; charset=utf-8');
  return JSON.stringify(text);
}

/** Returns the page's items, and puts the next page's URL in the `Link` header. */
export function linkPage<Item>(ctx: Context, reply: FastifyReply, page: Page<Item>): Item[] {
  if (page.next) {
    const url = new URL(ctx.config.publicUrl + reply.request.url);
    url.searchParams.set('after', page.next);
    void reply.header('link', `<${url.href}>; rel="next"`);
  }
  return page.items;
}

/** A 201, with the new resource's `location`. */
export function created<Body>(reply: FastifyReply, location: string, body: Body): Body {
  void reply.code(201).header('location', location);
  return body;
}
