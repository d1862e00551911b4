import { nearest } from '../../base/choices.js';
import type { Pull } from '../../github/pulls.js';
import type { Words } from '../obstacle.js';
import { environmentsOf, type PlanRequest } from '../plan/request.js';

/** The labels that look like a request for an environment and are none, such as `deploy-prd` or `depoly-p`. */
export function strayLabels({ labels, isOpen }: Pull, request: PlanRequest): Words[] {
  const { labelPrefix, deployLabel, environments } = request;
  const known = environmentsOf(request).map(({ label }) => label);
  const prefix = labelPrefix.toLowerCase();
  return (isOpen ? labels : []).flatMap((label): Words[] => {
    const folded = label.toLowerCase();
    if ([deployLabel, ...known].some((name) => name.toLowerCase() === folded)) return [];
    const hasPrefix = folded.startsWith(prefix);
    const meant = hasPrefix
      ? nearest(label.slice(prefix.length), environments)
      : environments.find(
          (name) => folded.endsWith(name.toLowerCase()) && isSlipOf(folded.slice(0, -name.length), prefix),
        );
    if (!hasPrefix && meant === undefined) return [];
    return [
      (literal) => {
        const fix = meant ? `Did you mean ${literal(labelPrefix + meant)}?` : 'Rename it, or add the environment.';
        const names = environments.map((name) => literal(name)).join(', ') || 'none';
        return `The label ${literal(label)} names no environment (${names}). ${fix}`;
      },
    ];
  });
}

/** `deployed-p` is a label of its own, and no slip of the keyboard. */
function isSlipOf(typed: string, prefix: string): boolean {
  return Math.abs(typed.length - prefix.length) <= 1 && nearest(typed, [prefix]) !== undefined;
}
