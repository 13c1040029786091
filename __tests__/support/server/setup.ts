import { stopThreads } from '../../../src/server/features/auth/hashing-threads.ts';
import { cleanUp } from './cleanup.ts';

afterEach(cleanUp);
// Each test file loads its own copy of the server, which running threads would keep in memory.
afterAll(stopThreads);
