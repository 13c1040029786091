import type { Plan } from '../plan.ts';
import type { Outcome } from './load.ts';

function percentile(values: number[], share: number): number {
  return Float64Array.from(values).sort()[Math.ceil(values.length * share) - 1] ?? NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

export const medianRate = (rounds: Outcome[]): number =>
  median(rounds.map((round) => round.perSecond));

export const medianLatency = (rounds: Outcome[], share: number): number =>
  median(rounds.map(({ latencies }) => percentile(latencies, share)));

/**
 * Warms each contender up, then lets them take turns, in reverse order every other round, so that
 * a change in the machine's speed affects them all equally.
 */
export async function alternate<Name extends string>(
  { warmUp, rounds, seconds }: Plan,
  contenders: Record<Name, (seconds: number) => Promise<Outcome>>,
): Promise<Record<Name, Outcome[]>> {
  const names = Object.keys(contenders) as Name[];
  const outcomes = {} as Record<Name, Outcome[]>;
  for (const name of names) await contenders[name](warmUp);
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? names.toReversed() : names) {
      (outcomes[name] ??= []).push(await contenders[name](seconds));
    }
  }
  return outcomes;
}
