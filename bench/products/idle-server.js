// Answers each request with fixed bytes and parses nothing, to find the load generator's top speed.
import { createServer } from 'node:net';

const body = JSON.stringify({ idle: '.'.repeat(200) });
const reply = Buffer.from(`HTTP/1.1 200 OK\r\ncontent-length: ${body.length}\r\n\r\n${body}`);

createServer({ noDelay: true }, (socket) => {
  socket.on('data', () => socket.write(reply)).on('error', () => socket.destroy());
}).listen(Number(process.env.PORT), '127.0.0.1');
