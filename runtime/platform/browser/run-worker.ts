// The entry chunk of the Worker that runs programs, one after another.
import { execute } from '../../host/execute.ts';
import { loadProgram, type Program } from '../../host/load.ts';
import type { Module, Outcome } from '../../host/options.ts';
import type { Platform } from '../platform.ts';
import { commonSources } from '../sources.ts';
import type { Answer, Job, Report, Uplink } from '../worker/protocol.ts';
import { remoteConsole, remoteDisplay, remoteOptions } from '../worker/remote.ts';
import { Assets } from './assets.ts';
import type { Pause } from './drive.ts';
import { packError } from '../worker/errors.ts';
import { loadWithFamilies } from './families.ts';
import { hasJspi, jspiSuspender } from './jspi.ts';
import { MessageUplink } from './message-uplink.ts';
import type { Serve } from './threads.ts';

export interface RunRequest {
  module: Module;
  job: Job;
}

const SLEEPS = /sleep|delay|beep|poll|select/i;

/** For `createRuntime`, which loads this chunk into the page. */
export const loadOwnThread = (): Promise<typeof import('./own-thread.ts')> => import('./own-thread.ts');

export const serve: Serve = (port, urls) => {
  const assets = new Assets(urls);
  const post = (report: Report): void => port.postMessage(report);
  let messages: MessageUplink;

  async function connect(job: Job, uplink: Uplink, wait: Platform['wait']): Promise<Platform> {
    const console = await remoteConsole(job, uplink);
    const display = remoteDisplay(job, uplink);
    uplink.report({ kind: 'started' });
    return { ...commonSources(job.settings, wait), console, display, mounts: [], readAsset: assets.readNow };
  }

  async function run({ module, job }: RunRequest): Promise<Outcome> {
    const program = await loadWithFamilies(module, assets.read);
    if (job.link) {
      const uplink = new (await import('../worker/shared-uplink.ts')).SharedUplink(job.link, post);
      return execute(program, await connect(job, uplink, uplink.wait), remoteOptions(job, uplink));
    }
    if (!mayWait(program, job)) return execute(program, await connect(job, messages, messages.spin), job.settings);

    const fallback = hasJspi ? undefined : await import('./asyncify.ts');
    const suspendable = fallback ? await loadProgram(module, assets.read, fallback.asyncify(program)) : program;
    let paused: ReturnType<Pause>;
    const platform = await connect(job, messages, (wait) => void (paused = messages.pause(wait)));
    // By way of the platform, whose clock may be a fixed one that turns a sleep into nothing.
    const pause: Pause = (wait) => ((paused = undefined), platform.wait(wait), paused);
    const suspender = fallback?.asyncifySuspender(pause, program) ?? jspiSuspender(pause);
    return execute(suspendable, platform, remoteOptions(job, messages), suspender);
  }

  port.onmessage = async ({ data }: MessageEvent<RunRequest | Answer>): Promise<void> => {
    if ('topic' in data) return messages.receive(data);
    messages = new MessageUplink(post, data.job.hooks.output);
    try {
      messages.report({ kind: 'ended', outcome: await run(data) });
    } catch (error) {
      port.postMessage(packError(error));
    }
  };
};

/** A program that has all its input and does not sleep runs straight through, with nothing more to download. */
function mayWait({ outline }: Program, { input, hooks, settings }: Job): boolean {
  return (
    !input || hooks.system || (settings.clock === undefined && outline.imports.some(({ name }) => SLEEPS.test(name)))
  );
}
