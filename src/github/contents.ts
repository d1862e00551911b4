import * as v from 'valibot';
import { ApiError, type Client } from './client.js';
import { encodePath, READ } from './refs.js';

const Contents = v.object({ content: v.string(), encoding: v.optional(v.string()) });
const LAGGING_READS = 3;

/** A file of a commit, or undefined if the commit has none. A commit that GitHub does not show yet is an error. */
export async function fileAt(client: Client, commit: string, file: string): Promise<Buffer | undefined> {
  const path = `contents/${encodePath(file)}?ref=${commit}`;
  for (let attempt = 1; ; attempt++) {
    try {
      const { content, encoding } = await client.get({ path, reply: Contents, doing: `read ${file}`, needs: READ });
      // That is how GitHub gives a file of more than a megabyte.
      if (encoding === 'none') throw new ApiError(`${file} is too large to read. Shorten it.`, 200, 'refused');
      return Buffer.from(content, 'base64');
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 404 || error.kind !== 'refused') throw error;
      if (!error.message.includes('No commit found')) return undefined;
      if (!(await client.backOff(attempt, LAGGING_READS))) throw error;
    }
  }
}
