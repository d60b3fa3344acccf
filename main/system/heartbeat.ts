export const PING_INTERVAL_MS = 1000;
/** Counted in pings and not by the clock, so that the computer's sleep is not taken for a hang. */
export const MAX_SILENT_PINGS = 20;
/** An environment variable with another count, so that a test need not wait that long. */
export const SILENT_PINGS_VARIABLE = 'SOUNDPACK_STUDIO_SILENT_PINGS';

const maxSilentPings = (): number => Number(process.env[SILENT_PINGS_VARIABLE]) || MAX_SILENT_PINGS;

/** Notices that another process has stopped answering. */
export class Heartbeat {
  private readonly timer: NodeJS.Timeout;
  private silentPings = 0;

  constructor(ping: () => void, onSilence: () => void) {
    this.timer = setInterval(() => {
      if (++this.silentPings <= maxSilentPings()) return ping();
      this.silentPings = 0;
      onSilence();
    }, PING_INTERVAL_MS);
  }

  /** Call it at any sign of life. */
  beat(): void {
    this.silentPings = 0;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
