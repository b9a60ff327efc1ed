import type { OutputChannel } from '../console.ts';
import type { Wait } from '../platform.ts';
import { Mailbox } from './mailbox.ts';
import { OutputRing } from './output-ring.ts';
import type { Report, SharedLink, Topic, Uplink } from './protocol.ts';

/** The program's end of a connection over shared memory. */
export class SharedUplink implements Uplink {
  private readonly output: OutputRing;
  private readonly mailboxes: Record<Topic, Mailbox>;

  constructor(
    link: SharedLink,
    readonly report: (report: Report) => void,
  ) {
    this.output = new OutputRing(link.output);
    this.mailboxes = { input: new Mailbox(link.input), status: new Mailbox(link.status) };
  }

  write(channel: OutputChannel, bytes: Uint8Array): void {
    this.output.write(channel, bytes, this.report);
  }

  take(topic: Topic): Uint8Array | undefined {
    return this.mailboxes[topic].take();
  }

  /** Blocks the thread. A plain sleep waits on the status, which never comes unasked. */
  readonly wait = ({ input, milliseconds }: Wait): void =>
    this.mailboxes[input ? 'input' : 'status'].wait(milliseconds);
}
