import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { listen } from '../services/loopback.ts';
import { onCleanUp } from './cleanup.ts';

export const newWebhookSecret = (bytes = 32) => `whsec_${randomBytes(bytes).toString('base64')}`;

/** A webhook receiver on loopback. Set `answer` to a function that gets each response. */
export async function startReceiver() {
  const secret = newWebhookSecret();
  const { url, close } = await listen(async (request, response) => {
    const { method, url: path, headers } = request;
    const body = await text(request);
    receiver.requests.push({ id: headers['webhook-id'], method, path, headers, body });
    receiver.answer(response);
  });
  onCleanUp(close);

  const receiver = {
    url,
    close,
    settings: { WEBHOOK_URL: `${url}/hook`, WEBHOOK_SECRET: secret },
    requests: [],
    answer: (response) => response.writeHead(204).end(),
    answerWith(status, headers) {
      receiver.answer = (response) => response.writeHead(status, headers).end('A reply');
    },
    /** Every request's payload. It throws unless the reference verifier accepts them all. */
    verified: (key = secret) =>
      receiver.requests.map(({ body, headers }) => new Webhook(key).verify(body, headers)),
  };
  return receiver;
}
