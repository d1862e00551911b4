import { parse } from 'graphql/language/parser.js';
import { valueFromASTUntyped } from 'graphql/utilities/valueFromASTUntyped.js';
import { reply } from './replies.js';

/**
 * Answers GraphQL without GitHub's schema, which may not be installed. A field is a value, or a function of its
 * arguments. An object needs a `__typename` only where a fragment asks for its type.
 */

/** Thrown by a field, which then is null beside an entry in `errors`. */
export class FieldError extends Error {
  constructor(
    message,
    readonly type = undefined,
  ) {
    super(message);
  }
}

/** A page of a connection. GitHub gives 100 at most, and wants to be told how many. */
export function connection(items, { first, last, after }) {
  const size = first ?? last;
  if (!(size <= 100))
    throw new FieldError('You must provide a `first` or `last` of 100 or less.', 'EXCESSIVE_PAGINATION');
  const start = last ? Math.max(0, items.length - last) : Number(after ?? 0);
  const end = Math.min(items.length, start + size);
  const pageInfo = { hasNextPage: end < items.length, hasPreviousPage: start > 0, endCursor: String(end) };
  return { nodes: items.slice(start, end), totalCount: items.length, pageInfo };
}

const documents = new Map();

export function answerGraphql({ query, variables = {} }, roots) {
  if (!documents.has(query)) documents.set(query, parse(query, { noLocation: true }).definitions);
  const definitions = documents.get(query);
  const errors = [];

  function select(value, selectionSet) {
    if (value === undefined || value === null || !selectionSet) return value ?? null;
    if (Array.isArray(value)) return value.map((item) => select(item, selectionSet));
    return Object.assign({}, ...selectionSet.selections.map((selection) => fieldsOf(value, selection)));
  }

  function fieldsOf(object, selection) {
    const name = selection.name?.value;
    if (selection.kind === 'Field') return { [selection.alias?.value ?? name]: resolve(object, name, selection) };
    const fragment = name ? definitions.find((definition) => definition.name?.value === name) : selection;
    const type = fragment.typeCondition?.name.value;
    return !type || type === (object.__typename ?? type) ? select(object, fragment.selectionSet) : {};
  }

  function resolve(object, name, { arguments: given, selectionSet }) {
    if (!(name in object)) throw new Error(`The test server does not know the GraphQL field ${name}`);
    const values = given.map((argument) => [argument.name.value, valueFromASTUntyped(argument.value, variables)]);
    try {
      const field = object[name];
      return select(typeof field === 'function' ? field(Object.fromEntries(values)) : field, selectionSet);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      errors.push({ type: error.type, message: error.message });
      return null;
    }
  }

  const { operation, selectionSet } = definitions.find(({ kind }) => kind === 'OperationDefinition');
  const data = select(roots[operation](), selectionSet);
  return reply(200, errors.length ? { data, errors } : { data });
}
