import { setImmediate as nextTurn } from 'node:timers/promises';
import { createGathering } from '../../../src/server/shared/gathering.ts';

/** How many have gone on after each arrival. */
async function arrive(gathering, arrivals) {
  const counts = [];
  let gone = 0;
  for (const isLast of arrivals) {
    void gathering.join({ isLast }).then(() => (gone += 1));
    await nextTurn();
    counts.push(gone);
  }
  return counts;
}

test('a group goes on when it is full, or with its last', async () => {
  const gathering = createGathering({ size: 3, patience: 60_000 });
  const arrivals = [true, false, false, false, false, true];
  expect(await arrive(gathering, arrivals)).toEqual([1, 1, 1, 4, 4, 6]);
});

test('a group that nobody completes goes on by itself', async () => {
  const { join } = createGathering({ size: 3, patience: 1 });
  expect(await Promise.all([join({ isLast: false }), join({ isLast: false })])).toHaveLength(2);
});
