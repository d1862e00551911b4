/** What the routes of every area answer with. */

export const reply = (status, data, headers = {}) => ({ status, data, headers });
export const problem = (status, message) => reply(status, { message });
export const NOT_FOUND = problem(404, 'Not Found');
export const found = (data) => (data ? reply(200, data) : NOT_FOUND);
export const NOT_ALLOWED = 'Resource not accessible by integration';

/** The page of the items that the request asks for, with a `Link` if there are more. */
export function page(items, { url, query }) {
  const [size, number] = [Math.min(100, query.get('per_page') ?? 30), Number(query.get('page') ?? 1)];
  const next = `${url.split('?')[0]}?${new URLSearchParams({ ...Object.fromEntries(query), page: number + 1 })}`;
  const headers = items.length > number * size ? { link: `<${next}>; rel="next"` } : {};
  return reply(200, items.slice((number - 1) * size, number * size), headers);
}

/** `pattern` is below the repository. In it, `:name` stands for one segment of the path and `*name` for the rest. */
export function route(pattern, scope, answer) {
  const source = pattern.replace(/:(\w+)/g, '(?<$1>[^/]+)').replace(/\*(\w+)/, '(?<$1>.*)');
  return { pattern: new RegExp(`^${source}$`), scope, answer };
}
