import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onCleanUp } from './cleanup.ts';

/** A real SMTP server on loopback. Set `mood` to 'down', 'hanging' or 'unknown recipient'. */
export async function startSmtp() {
  const refusal = (responseCode) => Object.assign(new Error('No'), { responseCode });
  const smtp = { mood: 'fine', received: [], held: [] };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 50,
    onConnect(_session, proceed) {
      if (smtp.mood === 'hanging') smtp.held.push(proceed);
      else proceed(smtp.mood === 'down' ? refusal(421) : undefined);
    },
    onRcptTo: (_to, _session, proceed) =>
      proceed(smtp.mood === 'unknown recipient' ? refusal(550) : undefined),
    onData(stream, { envelope }, done) {
      simpleParser(stream).then((mail) => {
        smtp.received.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
      }, done);
    },
  });
  // A sender that is killed resets its connection.
  server.on('error', () => undefined);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanUp(() => new Promise((resolve) => server.close(resolve)));
  return Object.assign(smtp, { url: `smtp://127.0.0.1:${server.server.address().port}` });
}
