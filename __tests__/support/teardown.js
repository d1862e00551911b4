import { rmSync } from 'node:fs';

export default function teardown() {
  rmSync(process.env.ZERV_TEST_ROOT, { recursive: true, force: true, maxRetries: 5 });
}
