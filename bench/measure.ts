import type { Plan } from './plan.ts';

interface Figure {
  label: string;
  amount: number;
}

/** Two figures from one run. The target applies to the first divided by the second. */
export interface Measure {
  title: string;
  unit: string;
  figures: [Figure, Figure];
  target?: { atLeast: number } | { atMost: number };
  note?: string;
}

export type Section = (plan: Plan) => Promise<Measure[]>;

export const pair = (amounts: Record<string, number>): Measure['figures'] =>
  Object.entries(amounts).map(([label, amount]) => ({ label, amount })) as Measure['figures'];

export const ratioOf = ({ figures }: Measure): number => figures[0].amount / figures[1].amount;

export function isMet(measure: Measure): boolean {
  const { target } = measure;
  if (!target) return true;
  return 'atLeast' in target
    ? ratioOf(measure) >= target.atLeast
    : ratioOf(measure) <= target.atMost;
}

export const rounded = (amount: number): string =>
  amount.toLocaleString('en', { maximumSignificantDigits: 3 });
