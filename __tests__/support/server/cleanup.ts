const steps = [];

export const onCleanUp = (step) => void steps.push(step);

/** Runs after each test and each scenario. */
export async function cleanUp() {
  while (steps.length > 0) await steps.pop()();
}
