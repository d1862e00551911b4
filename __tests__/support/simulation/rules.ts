/** The rules that a story's team has, drawn by its seed, and how the team states them. */

export const HOLD_SECONDS = 600;
const ALLOWED = ['feature/1', 'feature/3'];

/** For each environment. Only a team that declares them can have more than `require` and `allowed-branches`. */
export function drawRules(random, { environments, isDeclared, hasQueue, hasPackages, hasChecks }) {
  const entries = environments.map((name, at) => {
    const isLast = at === environments.length - 1;
    const declared = isDeclared && {
      after: at > 0 && random.chance(0.7) ? environments[at - 1] : undefined,
      deploy: isLast ? random.pick(['commits', 'commits', 'commits', 'releases', 'manual']) : 'commits',
      branch: !isLast && !hasPackages && random.chance(0.25) ? 'develop' : undefined,
      hasLimit: random.chance(0.3),
    };
    const rules = {
      ...{ deploy: 'commits', ...declared },
      needsApproval: isLast && random.chance(0.2),
      needsChecks: hasChecks && random.chance(0.4),
      allowed: isLast && hasQueue && random.chance(0.1) ? ALLOWED : undefined,
      hasReviewers: isLast && hasQueue && random.chance(0.15),
    };
    return [name, rules];
  });
  return Object.fromEntries(entries);
}

function conditionsOf({ needsApproval, needsChecks }) {
  return [needsApproval && 'approved', needsChecks && 'checks'].filter(Boolean);
}

/** A commit's configuration: the rules by environment, the services of each, and its zerv.toml. */
export function configOf({ isDeclared, hasChecks }, rules, services) {
  const tables = Object.entries(isDeclared ? rules : {}).map(([name, own]) => {
    const { after, deploy, branch, hasLimit, allowed } = own;
    const keys = {
      ...{ after, deploy, branch, allowed_branches: allowed, require: conditionsOf(own) },
      hold_for: hasLimit ? `${HOLD_SECONDS}s` : undefined,
      services: services[name].length ? services[name] : undefined,
    };
    const lines = Object.entries(keys).flatMap(([key, value]) => (value ? `${key} = ${JSON.stringify(value)}` : []));
    return [`[environments.${name}]`, ...lines].join('\n');
  });
  const toml = [...(hasChecks ? ['required_checks = ["test*"]'] : []), ...tables].join('\n');
  return { rules, services, toml: toml || undefined };
}

/** One edit of zerv.toml: other services, another name, one environment fewer, or another rule. */
export function editedConfig(world, { rules, services }) {
  const { random, hasPackages, hasChecks } = world;
  const names = Object.keys(rules);
  const name = random.pick(names);
  const edit = random.pick([
    ...(hasPackages ? [] : ['services', 'services', 'services']),
    'rename',
    'remove',
    'rule',
    'rule',
  ]);
  if (edit === 'services') {
    const others = random.pick([[], ['api'], ['app'], ['api', 'web'], ['app', 'web']]);
    return configOf(world, rules, { ...services, [name]: others });
  }
  if (edit === 'rule') {
    const own = rules[name];
    const change = random.pick([
      { after: own.after || name === names[0] ? undefined : names[0] },
      { deploy: name === names.at(-1) ? random.pick(['commits', 'releases', 'manual']) : 'commits' },
      { needsApproval: !own.needsApproval },
      { needsChecks: hasChecks && !own.needsChecks },
      { hasLimit: !own.hasLimit },
    ]);
    return configOf(world, { ...rules, [name]: { ...own, ...change } }, services);
  }
  const next = edit === 'remove' && names.length > 1 ? undefined : [...'mnopq'].find((other) => !names.includes(other));
  const renamed = (each) => (each === name ? next : each);
  const kept = names.filter(renamed);
  return configOf(
    world,
    Object.fromEntries(kept.map((each) => [renamed(each), { ...rules[each], after: renamed(rules[each].after) }])),
    Object.fromEntries(kept.map((each) => [renamed(each), services[each]])),
  );
}

export function asInputs(all) {
  const entryOf = ([name, own]) => [name, { require: conditionsOf(own), allowedBranches: own.allowed }];
  return new Map(Object.entries(all).map(entryOf));
}

/** Whether the rules let the pull request have the environment, pending gates aside. */
export function permits({ deploy, needsApproval, needsChecks, allowed }, { branch, head, approved }) {
  if (needsChecks && head.check === 'failure') return false;
  return deploy !== 'manual' && (!needsApproval || approved === head) && (!allowed || allowed.includes(branch));
}
