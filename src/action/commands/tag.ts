import { commitToTag, createTags } from '../../release/tag.js';
import { openClient } from '../github.js';
import { flag, required, toList } from '../inputs.js';
import { log, setOutputs, type ActionHost } from '../runner.js';
import { workingDirectory } from '../version-inputs.js';

export async function tag(host: ActionHost): Promise<void> {
  const names = toList('The input tags', required('tags'));
  const force = flag('force', 'false') ? 'move' : 'keep';
  const commit = await commitToTag(workingDirectory(), host, host.event);
  const created = await createTags(openClient(host), names, commit, force);
  setOutputs({ 'created-tags': created });
  log.info(`Tagged ${commit.slice(0, 7)}: ${created.join(', ') || 'nothing new'}.`);
}
