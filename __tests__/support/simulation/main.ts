import { World } from './world.js';

/** Plays the seeds, and gives the first that break a promise and how much happened. scripts/simulate.js calls this. */

const MOST_VIOLATIONS = 50;

const SABOTAGE = {
  dispatching: (world) => (world.api.canDispatch = () => true),
  // scripts/simulate.js takes the safeguard out. It matters only when a pin's job comes after the next pin.
  pins: (world) => (world.hasSlowPins = true),
  'compare-and-swap': (world) => (world.api.isAt = () => true),
};

function addTrace(world) {
  world.trace = (line) => console.log(line.replaceAll(/f{33}/g, ''));
  world.traceRequest = (step, line, writes) => {
    const changes = writes.map(({ ref, after }) => {
      const { tree } = world.api.store.objects.get(after) ?? {};
      const text = ref.endsWith('/record')
        ? world.api.store.objects
            .get(tree)
            .flatMap(({ path, content }) => (ref.includes(`/${path.slice(0, -5)}/`) ? content : []))
        : after;
      return `\n      ${ref} = ${ref.endsWith('-lock') ? world.api.ownerOf(ref.slice(11, -19)) : String(text).trim()}`;
    });
    world.trace(`    ${step.name}: ${line.replace('/repos/acme/app/', '')}${changes.join('')}`);
  };
}

export async function simulate({ from, seeds, without, trace }) {
  const kinds =
    'seeds runs dispatches deployments requests faults lostEvents stops displaced commands edits checks declined unscheduled mostRuns'.split(
      ' ',
    );
  const counts = Object.fromEntries(kinds.map((kind) => [kind, 0]));
  const violations = [];
  // Most errors here are expected replies, and a stack for each would cost more than the rest.
  if (!trace) Error.stackTraceLimit = 0;
  for (let seed = from; seed < from + seeds && violations.length < (without ? 1 : MOST_VIOLATIONS); seed++) {
    const world = new World(seed, counts);
    SABOTAGE[without]?.(world);
    if (trace) addTrace(world);
    const violation = await world.play();
    if (violation) violations.push(`Seed ${seed}: ${violation}`);
    counts.seeds++;
  }
  return { violations, counts };
}
