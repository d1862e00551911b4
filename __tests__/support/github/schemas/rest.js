/** Checks a REST request, and the reply to it, against GitHub's OpenAPI description. */

const KEPT = [
  'type',
  'enum',
  'format',
  'pattern',
  'minimum',
  'maximum',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'maxProperties',
];
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

export function restChecker(load) {
  const { paths, components } = load('@octokit/openapi/generated/api.github.com.json');
  const ajv = load('ajv-formats')(new (load('ajv'))({ strict: false, logger: false, validateSchema: false }));
  const resolve = (node) =>
    node.$ref
      ? resolve(
          node.$ref
            .split('/')
            .slice(2)
            .reduce((parent, key) => parent[key], components),
        )
      : node;

  function merged(node) {
    const { allOf = [], ...own } = resolve(node);
    const parts = [...allOf.map(merged), own];
    if (parts.length === 1) return own;
    const properties = Object.assign({}, ...parts.map((part) => part.properties));
    return { ...Object.assign({}, ...parts), properties, required: parts.flatMap((part) => part.required ?? []) };
  }

  /**
   * The schema without its prose, and stricter: a field that GitHub does not describe is refused, since GitHub would
   * ignore it in a request and never send it in a reply. A reply may leave fields out, as a pull request has hundreds.
   */
  function pruned(node, side, mayHaveOtherFields = false) {
    const {
      properties,
      additionalProperties: others,
      items,
      required,
      nullable,
      oneOf,
      anyOf = oneOf,
      ...rest
    } = merged(node);
    const schema = Object.fromEntries(Object.entries(rest).filter(([key]) => KEPT.includes(key)));
    if (properties) schema.properties = mapValues(properties, (property) => pruned(property, side));
    if (typeof others === 'object') schema.additionalProperties = pruned(others, side);
    else if (Object.keys(properties ?? {}).length && !others && !mayHaveOtherFields)
      schema.additionalProperties = false;
    if (items) schema.items = pruned(items, side);
    if (anyOf) schema.anyOf = anyOf.map((choice) => pruned(choice, side, Boolean(properties)));
    if (required && side === 'request') schema.required = required;
    return nullable ? { if: { type: 'null' }, else: schema } : schema;
  }

  const validators = { request: new Map(), reply: new Map() };
  function problemsOf(side, schema, value, name) {
    if (!validators[side].has(schema)) validators[side].set(schema, ajv.compile(pruned(schema, side)));
    const validate = validators[side].get(schema);
    if (validate(value)) return [];
    const said = ({ instancePath, message, params }) =>
      `${name}${instancePath} ${message} ${params.additionalProperty ?? ''}`.trim();
    return [validate.errors.map(said).join(', or ')];
  }

  const operations = Object.entries(paths).flatMap(([template, methods]) =>
    Object.entries(methods).map(([method, operation]) => {
      const parameters = (operation.parameters ?? []).map(resolve);
      const group = (_, name) =>
        parameters.find((other) => other.name === name)?.['x-multi-segment'] ? '(.+)' : '([^/]+)';
      const pattern = new RegExp(
        `^${method.toUpperCase()} ${template.replaceAll('.', '\\.').replace(/\{(.+?)\}/g, group)}$`,
      );
      const depth = template.split('/').length;
      return { ...operation, parameters, pattern, depth, names: template.match(/(?<=\{).+?(?=\})/g) ?? [] };
    }),
  );
  // `releases/latest` comes before `releases/{release_id}`, and `commits/{ref}/status` before `commits/{ref}`.
  operations.sort((one, other) => one.names.length - other.names.length || other.depth - one.depth);

  function checkParameters({ parameters }, place, given) {
    const known = parameters.filter((parameter) => parameter.in === place);
    const missing = known.filter(({ name, required }) => required && !given.some(([other]) => other === name));
    const wrong = given.flatMap(([name, text]) => {
      const schema = known.find((parameter) => parameter.name === name)?.schema;
      if (!schema) return [`there is no parameter ${name}`];
      const isTyped = ['integer', 'boolean'].includes(resolve(schema).type) && /^(\d+|true|false)$/.test(text);
      return problemsOf('request', schema, isTyped ? JSON.parse(text) : text, name);
    });
    return [...missing.map(({ name }) => `the parameter ${name} is missing`), ...wrong];
  }

  function checkBody({ requestBody }, body) {
    if (body === undefined) return requestBody?.required ? ['the body is missing'] : [];
    if (!requestBody) return ['it takes no body'];
    const schema = requestBody.content['application/json']?.schema;
    return schema ? problemsOf('request', schema, body, 'body') : [];
  }

  function checkReply({ responses }, { status, data }) {
    const { content } = resolve(responses[status] ?? {});
    const described = content?.['application/json']?.schema;
    // Most operations do not list the errors that any of them can give.
    const schema = described ?? (status >= 400 ? components.schemas['validation-error'] : undefined);
    if (schema) return problemsOf('reply', schema, data, 'reply');
    if (!responses[status]) return [`it never answers ${status}`];
    return data === undefined ? [] : [`a ${status} has no body`];
  }

  return ({ method, path, body, reply }) => {
    const { pathname, searchParams } = new URL(path.replace(/^\/api\/(v3|uploads)/, ''), 'http://server');
    const line = `${method} ${pathname}`;
    const operation = operations.find(({ pattern }) => pattern.test(line));
    if (!operation) return ['GitHub has no such operation'];
    const [, ...segments] = operation.pattern.exec(line);
    return [
      ...checkParameters(
        operation,
        'path',
        operation.names.map((name, index) => [name, segments[index]]),
      ),
      ...checkParameters(operation, 'query', [...searchParams]),
      ...checkBody(operation, body),
      ...(reply ? checkReply(operation, reply) : []),
    ];
  };
}
