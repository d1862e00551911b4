// The bundle's one entry. The three fronts share its chunks, and each loads only its own.
export * as library from './index.js';

export async function action(): Promise<void> {
  await (await import('./action/run.js')).run();
}

export async function post(): Promise<void> {
  // The runner starts this after every command, but only a job's own lock leaves something to do.
  if (process.env.STATE_lock) await (await import('./action/run.js')).runPost();
}

export async function cli(version: string): Promise<void> {
  await (await import('./cli/run.js')).run(process.argv.slice(2), version);
}
