import type { FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';

/** The IP address and User-Agent of a request, as sessions and the activity list record them. */
export interface Visit {
  address: string;
  userAgent: string;
}

const USER_AGENT_MAX_LENGTH = 400;

export const visitOf = ({ ip, headers }: FastifyRequest): Visit => ({
  address: ipaddr.isValid(ip) ? ipaddr.process(ip).toString() : 'unknown',
  userAgent: (headers['user-agent'] ?? '').slice(0, USER_AGENT_MAX_LENGTH),
});

/**
 * For an event that somebody else caused. Users can read their activity list, so it must not show
 * the other person's IP address or browser.
 */
export const UNKNOWN_VISIT: Visit = { address: '', userAgent: '' };
