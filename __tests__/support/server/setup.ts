import { stopThreads } from '../../../src/server/features/auth/hashing-threads.ts';
import { cleanUp } from './cleanup.ts';

afterEach(cleanUp);
// Each test file loads the server anew, and its threads would keep that copy in memory.
afterAll(stopThreads);
