import { settings } from '../setting.js';
import { list, text } from '../types.js';

/** `zerv init`. */
export const INIT_SETTINGS = settings({
  actionReference: {
    type: text,
    description:
      'Where this action is hosted, as in `acme/zerv-action@v1`. The default is `zerv-action@v1` of the owner of the remote `origin`.',
    cli: ['init'],
    flag: '--action <owner/name@ref>',
  },
  environmentChain: {
    type: list,
    description:
      'The environments to deploy to, in the order of promotion, as in `staging,production`. Without any, the workflow only releases.',
    cli: ['init'],
    flag: '--environments <names>',
  },
});
