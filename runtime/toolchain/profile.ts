import type { Profile } from '../host/abi.ts';
import { failure, report, type Report } from './diagnostics.ts';
import type { Part } from './link/inputs.ts';
import type { Request } from './request.ts';

export interface ProfileChoice {
  profile: Profile;
  reports: Report[];
}

/** `findSign` says why the sources seem written for Windows or DOS, if they do. */
export function chooseProfile(request: Request, parts: Part[], findSign: () => string | undefined): ProfileChoice {
  const because = (profile: Profile, reason: string): ProfileChoice => {
    refuseOtherProfile(parts, profile, reason);
    return { profile, reports: request.verbose ? [report('note', `the profile is ${profile}, as ${reason}`)] : [] };
  };
  if (request.profile) return because(request.profile, `the command has --profile ${request.profile}`);
  const marked = parts.find(({ mark }) => mark);
  if (marked) return because(marked.mark!.profile, `${marked.label} was compiled for ${marked.mark!.profile}`);

  const sign = findSign();
  if (request.stage === 'link')
    return sign ? because('ucrt', sign) : because('posix', 'nothing points to Windows or DOS');
  // The files of a program must agree, and this command does not see them all.
  const choice = because('posix', 'that is the default when not linking');
  const advice = 'but is compiled for the posix profile. If it is for Windows or DOS, give every file --profile ucrt';
  if (sign && !request.compilerFlags.includes('-w')) choice.reports.push(report('warning', `${sign}, ${advice}`));
  return choice;
}

function refuseOtherProfile(parts: Part[], profile: Profile, reason: string): void {
  const others = parts.filter(({ mark }) => mark && mark.profile !== profile);
  if (others.length === 0) return;
  const labels = `${others.map(({ label }) => label).join(', ')} ${others.length > 1 ? 'were' : 'was'}`;
  throw failure(
    `cannot link two profiles: ${reason}, but ${labels} compiled for ${others[0].mark!.profile}.\n` +
      `  Compile every file with the same --profile.`,
  );
}
