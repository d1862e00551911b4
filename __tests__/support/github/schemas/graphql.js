import { isDeepStrictEqual } from 'node:util';

/** Checks a GraphQL request, and the reply to it, against GitHub's schema. */

export function graphqlChecker(load) {
  const { buildClientSchema, executeSync, parse, validate } = load('graphql');
  const introspection = load('./node_modules/@octokit/graphql-schema/schema.json');
  const schema = buildClientSchema(introspection.data ?? introspection, { assumeValid: true });
  const fieldResolver = (parent, args, context, { path }) => parent[path.key];

  return ({ body: { query, variables }, reply }) => {
    const document = parse(query);
    const invalid = validate(schema, document);
    if (invalid.length) return invalid.map(({ message }) => message);
    // The query is run with the reply as its data. The variables must fit it, and the same reply must come out.
    const rootValue = (reply?.status === 200 && reply.data.data) || undefined;
    const result = executeSync({
      schema,
      document,
      variableValues: variables,
      rootValue: rootValue ?? {},
      fieldResolver,
    });
    const problems = (result.errors ?? []).filter(({ path }) => rootValue || !path).map(({ message }) => message);
    if (problems.length || !rootValue) return problems;
    return isDeepStrictEqual(JSON.parse(JSON.stringify(result.data)), rootValue)
      ? []
      : ['the reply is not what the query asks for'];
  };
}
