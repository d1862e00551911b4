import { oneOf } from '../../base/choices.js';
import { quote } from '../../base/errors.js';
import { userError } from './message.js';

/** What a person types into a dispatch. */

const VERBS = ['deploy', 'redeploy', 'pin', 'rollback', 'freeze', 'unfreeze'] as const;
const FORMS = {
  deploy: 'deploy ENVIRONMENT [REF]',
  redeploy: 'redeploy ENVIRONMENT',
  pin: 'pin ENVIRONMENT REF',
  rollback: 'rollback ENVIRONMENT [REF]',
  freeze: 'freeze ENVIRONMENT [why]',
  unfreeze: 'unfreeze ENVIRONMENT',
};

export interface OperatorCommand {
  readonly verb: (typeof VERBS)[number];
  /** The environment, or `environment/service`. */
  readonly environment: string;
  /** A ref or, for `freeze`, the reason. */
  readonly rest?: string;
}

export function parseCommand(text: string): OperatorCommand {
  const [first = '', ...others] = text.trim().split(/\s+/);
  const verb = oneOf('command', first.toLowerCase(), VERBS);
  const [, quoted, bare, rest = ''] = /^(?:"([^"]+)"|(\S+)) ?(.*)$/.exec(others.join(' ')) ?? [];
  const environment = quoted ?? bare;
  const takesNothing = verb === 'unfreeze' || verb === 'redeploy';
  const isWhole = verb === 'freeze' || (takesNothing ? !rest : !rest.includes(' ') && (rest || verb !== 'pin'));
  if (environment === undefined || !isWhole) {
    throw userError`The command ${quote(text)} is not of the form ${quote(FORMS[verb])}. Give it again in that form.`;
  }
  return { verb, environment, rest: rest || undefined };
}
