import { expect, test } from '@jest/globals';
import { startFoyer } from '../../support/server/foyer.ts';

test.each(['%23token=', '%23token%3D', '%2523token%253D', '/token=', '%3Fa=1%23token='])(
  'a token that follows %s in a path is not logged',
  async (separator) => {
    const foyer = await startFoyer({ LOG_LEVEL: 'debug' });
    for (const method of ['GET', 'POST']) {
      await foyer.app.inject({ method, url: `/reset-password${separator}hunter2` });
    }
    const requests = foyer.logs.filter(({ path }) => path?.startsWith('/reset-password'));
    expect(requests).toHaveLength(2);
    expect(JSON.stringify(foyer.logs)).not.toContain('hunter2');
  },
);
