import * as actions from './actions.js';
import * as checks from './checks.js';
import * as comments from './comments.js';
import * as deployments from './deployments.js';
import * as git from './git.js';
import { answerMutation, FieldError } from './graphql.js';
import * as probes from './probes.js';
import * as pulls from './pulls.js';
import * as releases from './releases.js';
import { NOT_ALLOWED, NOT_FOUND, problem } from './replies.js';
import * as setup from './setup.js';

/**
 * The part of GitHub's API that the product uses, with its awkward parts. It knows nothing of HTTP or faults.
 *
 * Each area exports `state`, which adds its data and what tests do to it, and `routes`. The product's only use of
 * GraphQL is to write refs. A reply holds only the fields that the product could use.
 */

const AREAS = [setup, git, pulls, checks, comments, actions, deployments, releases, probes];
export const ROUTES = AREAS.flatMap((area) => area.routes);
const USUAL_PERMISSIONS = { contents: 'write', 'pull-requests': 'write', actions: 'read' };

class Tokens {
  private readonly grants = new Map();
  token = this.tokenWith(USUAL_PERMISSIONS);

  tokenWith(permissions, kind = 'ghs') {
    const token = `${kind}_secret${this.grants.size}OfThisTestServer`;
    this.grants.set(token, { metadata: 'read', ...permissions });
    return token;
  }

  /** Gives the default token further permissions. */
  grant(permissions) {
    Object.assign(this.grants.get(this.token), permissions);
    return this;
  }

  knows(token) {
    return this.grants.has(token);
  }

  allows(token, scope, level) {
    return [level, 'write'].includes(this.grants.get(token)?.[scope]);
  }
}

export class Api extends AREAS.reduce((Base, area) => area.state(Base), Tokens) {
  url = 'http://127.0.0.1';

  constructor(readonly store) {
    super();
  }

  /** `behind` makes a read of refs lag by that many writes. */
  handle({ method, path, token, body, behind }) {
    if (!this.knows(token)) return problem(401, 'Bad credentials');
    if (path.endsWith('/graphql')) return this.handleGraphql(body, token);
    const [, below = '', search] = /\/repos\/acme\/app(?:\/([^?]*))?(?:\?(.*))?$/.exec(path) ?? [undefined, null];
    if (below === null) return NOT_FOUND;
    const line = `${method} ${below}`;
    const route = ROUTES.find(({ pattern }) => pattern.test(line));
    if (!route) throw new Error(`The test server does not know ${method} ${path}`);
    if (!this.allows(token, route.scope, method === 'GET' ? 'read' : 'write')) return problem(403, NOT_ALLOWED);
    const parts = Object.entries(route.pattern.exec(line).groups ?? {});
    const params = Object.fromEntries(parts.map(([name, text]) => [name, decodeURIComponent(text)]));
    const query = new URLSearchParams(search);
    return route.answer(this, { ...params, url: this.url + path, query, token, body, behind });
  }

  private handleGraphql(body, token) {
    const needs = (scope, level) => {
      if (!this.allows(token, scope, level)) throw new FieldError(NOT_ALLOWED, 'FORBIDDEN');
    };
    return answerMutation(body, git.mutations(this, { needs }));
  }
}
