import { batched } from '../../../src/server/db/batched.ts';

function lookUpIn(rows) {
  const loads = [];
  const lookUp = batched(async (keys) => {
    loads.push(keys);
    if (keys.includes('fault')) throw new Error('The database is down');
    return new Map(rows);
  });
  return { lookUp, loads };
}

test('look-ups of one turn share a load, and each gets its own answer', async () => {
  const { lookUp, loads } = lookUpIn(new Map(Object.entries({ a: 1, b: 2 })));
  expect(await Promise.all(['b', 'c', 'a', 'b'].map(lookUp))).toEqual([2, undefined, 1, 2]);
  expect(loads).toHaveLength(1);
});

test('a look-up never joins a load that has begun', async () => {
  const rows = new Map([['session', 'alive']]);
  let late;
  const lookUp = batched(async () => {
    const seen = new Map(rows);
    rows.clear();
    late ??= lookUp('session');
    return seen;
  });
  expect([await lookUp('session'), await late]).toEqual(['alive', undefined]);
});

test('a crowd is split, and a failure reaches only those who shared its load', async () => {
  const { lookUp, loads } = lookUpIn([]);
  const outcomes = await Promise.allSettled(['fault', ...Array(99).fill('a')].map(lookUp));
  expect(loads.map((keys) => keys.length)).toEqual([64, 36]);
  expect(outcomes.filter(({ status }) => status === 'rejected')).toHaveLength(64);
});
