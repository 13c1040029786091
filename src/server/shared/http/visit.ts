import type { FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';

/** Where a request came from, as sessions and the activity list record it. */
export interface Visit {
  address: string;
  userAgent: string;
}

const USER_AGENT_MAX_LENGTH = 400;

export const visitOf = ({ ip, headers }: FastifyRequest): Visit => ({
  address: ipaddr.isValid(ip) ? ipaddr.process(ip).toString() : 'unknown',
  userAgent: (headers['user-agent'] ?? '').slice(0, USER_AGENT_MAX_LENGTH),
});

/** For an event that somebody else caused. Users read their activity, so it must not say where. */
export const UNKNOWN_VISIT: Visit = { address: '', userAgent: '' };
