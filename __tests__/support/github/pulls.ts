import { found, route } from './replies.js';

/** Pull requests. */

export const state = (Base) =>
  class extends Base {
    pulls = new Map();

    openPull(number, { labels = [], branch = `feature/${number}`, sha, repository = 'acme/app' } = {}) {
      const head = { ref: branch, sha, repo: { full_name: repository } };
      this.pulls.set(number, { number, state: 'open', merged: false, head, base: { ref: 'main' } });
      return this.label(number, ...labels);
    }

    /** Replaces the labels. */
    label(number, ...names) {
      return Object.assign(this.pulls.get(number), { labels: names.map((name) => ({ name })) });
    }

    /** The labels stay. */
    close(number, fields = {}) {
      return Object.assign(this.pulls.get(number), { state: 'closed' }, fields);
    }
  };

export const routes = [
  route('GET pulls/:number', 'pull-requests', (api, { number }) => found(api.pulls.get(Number(number)))),
];
