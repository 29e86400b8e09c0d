import { existsSync, readFileSync } from 'node:fs';

/** Of this process, or on Linux of any. There Node's own figure starts at the peak of the process that spawned it. */
export function peakMegabytes(id = 'self') {
  const status = `/proc/${id}/status`;
  if (id === 'self' && !existsSync(status)) return process.resourceUsage().maxRSS / 1024;
  return /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1] / 1024;
}
