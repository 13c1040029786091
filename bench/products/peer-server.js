import { createServer } from 'node:http';
import { betterAuth } from 'better-auth';
import { toNodeHandler } from 'better-auth/node';
import { peerOptions } from './peer-options.js';

const { DATA_DIR: folder, DATABASE_URL: databaseUrl, PORT, PUBLIC_URL } = process.env;
const auth = betterAuth(await peerOptions({ folder, databaseUrl }, PUBLIC_URL));

createServer(toNodeHandler(auth)).listen(Number(PORT), '127.0.0.1');
process.on('SIGTERM', () => process.exit());
