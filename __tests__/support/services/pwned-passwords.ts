import { createHash } from 'node:crypto';
import { onCleanUp } from '../server/cleanup.ts';
import { listen } from './loopback.ts';

export const sha1 = (text) => createHash('sha1').update(text).digest('hex').toUpperCase();

/**
 * Stands in for the Pwned Passwords range API. `counts` maps passwords to how often they were seen,
 * where 0 makes a padding entry. While `answer` is set, it gets each response in place of this.
 */
export async function startPwnedPasswords(counts = {}) {
  const entries = Object.entries(counts).map(([password, count]) => `${sha1(password)}:${count}`);
  const server = await listen(({ url, headers }, response) => {
    service.requests.push({ url, headers });
    if (service.answer) return service.answer(response);
    const prefix = /^\/range\/([\dA-F]{5})$/.exec(url)?.[1];
    if (!prefix) return response.writeHead(404).end();
    const found = entries.filter((entry) => entry.startsWith(prefix)).map((line) => line.slice(5));
    response.end([`${'0'.repeat(35)}:7`, ...found, `${'F'.repeat(35)}:0`].join('\r\n'));
  });
  onCleanUp(server.close);
  const settings = { PWNED_PASSWORDS: 'on', PWNED_PASSWORDS_URL: server.url };
  const service = { ...server, settings, requests: [], answer: undefined };
  return service;
}
