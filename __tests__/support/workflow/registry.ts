import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ENV, scratch } from '../process.js';

/**
 * A container registry, and the programs `docker` and `run-image` for it. `run-image IMAGE` prints the file /app of the
 * image that the registry has under that name. `docker push` notes the image's tag. No program reaches a Docker daemon.
 */

const NOTE_PUSH = 'echo "push ${2#*/acme/}" >> "$NOTES"';

/** An image is a folder with the file `app` and its revision. While the file `$NOTES.down` exists, a pull fails. */
export function folderRegistry() {
  const image = (name) => `"${folder}/$(echo "${name}" | tr / _)"`;
  const folder = scratch();
  const docker = `#!/bin/bash
    case $1 in
      login) cat > /dev/null ;;
      pull)
        [ ! -e "$NOTES.down" ] || { echo 'received unexpected HTTP status: 503' >&2; exit 1; }
        [ -d ${image('$3')} ] || { echo 'manifest unknown' >&2; exit 1; } ;;
      inspect) cat ${image('$4')}/revision ;;
      build) [ ! -e unbuildable ] && mkdir .image && cp app .image && grep -oP 'revision=\\K\\w+' <<< "$*" > .image/revision ;;
      push) rm -rf ${image('$2')} && cp -r .image ${image('$2')} && ${NOTE_PUSH} ;;
    esac`;
  return { host: 'images', programs: { docker, 'run-image': `#!/bin/bash\ncat ${image('$1')}/app` }, stop() {} };
}

/** Debian's docker-registry on loopback, with buildah as `docker`. Each job starts with no images, as a runner does. */
export async function realRegistry() {
  const config = `version: 0.1
storage: { filesystem: { rootdirectory: ${scratch()} } }
http: { addr: '127.0.0.1:0' }`;
  const path = join(scratch({ 'config.yml': config }), 'config.yml');
  const server = spawn('docker-registry', ['serve', path], { env: ENV, stdio: ['ignore', 'ignore', 'pipe'] });
  const host = await new Promise((resolve, reject) => {
    server.on('error', reject).on('exit', () => reject(new Error(`docker-registry refused ${readFileSync(path)}`)));
    createInterface({ input: server.stderr }).on('line', (line) => {
      const [, address] = /listening on ([\d.:]+)/.exec(line) ?? [];
      if (address) resolve(address);
    });
  });
  const docker = `#!/bin/bash
    export REGISTRY_AUTH_FILE=$PWD.auth
    buildah=(buildah --storage-driver vfs --root "$PWD.images" --runroot "$PWD.run")
    case $1 in
      login | pull) "\${buildah[@]}" "$1" --tls-verify=false "\${@:2}" ;;
      inspect) "\${buildah[@]}" "\${@/.Config./.OCIv1.Config.}" ;;
      build) [ ! -e unbuildable ] && "\${buildah[@]}" build --isolation chroot "\${@:2}" ;;
      push) "\${buildah[@]}" push --tls-verify=false "$2" && ${NOTE_PUSH} ;;
    esac`;
  const runImage = `#!/bin/bash
    set -e
    skopeo copy --quiet --src-tls-verify=false "docker://$1" "dir:$PWD.pulled"
    tar -xOf "$PWD.pulled/$(grep -oP '"layers".*sha256:\\K\\w+' "$PWD.pulled/manifest.json")" app`;
  return { host, programs: { docker, 'run-image': runImage }, stop: () => server.kill() };
}
