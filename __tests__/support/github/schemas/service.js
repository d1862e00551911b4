import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { graphqlChecker } from './graphql.js';
import { restChecker } from './rest.js';

/**
 * Checks the exchanges that a test server posts to it against GitHub's schemas, and answers with the problems.
 * It runs in Jest's main process, so the schemas are loaded and compiled once, and not for every test file.
 */
export async function startSchemaService(folder) {
  const load = createRequire(join(folder, 'package.json'));
  let rest, graphql;
  const problemsOf = (exchange) => {
    try {
      return (exchange.path.endsWith('/graphql') ? (graphql ??= graphqlChecker(load)) : (rest ??= restChecker(load)))(
        exchange,
      );
    } catch (error) {
      return [error.message];
    }
  };
  const server = createServer(async (request, response) => {
    const problems = (await json(request)).flatMap((exchange) =>
      problemsOf(exchange).map((problem) => `${exchange.method} ${exchange.path}: ${problem}`),
    );
    response.writeHead(200, { connection: 'close' }).end(JSON.stringify([...new Set(problems)]));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  server.unref();
  return `http://127.0.0.1:${server.address().port}`;
}
