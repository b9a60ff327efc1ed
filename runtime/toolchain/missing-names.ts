// Why a name is not in the library, and what may have been meant. The loader uses this too, so it imports nothing.

const PROCESSES = 'wasmcrt runs one process, and starts no others.';
const THREADS = "wasmcrt has no threads. Call the thread's function directly.";
const NETWORK = 'wasmcrt has no network.';
const HARDWARE = 'WebAssembly has no hardware ports or interrupts.';
const BORLAND_GRAPHICS = "wasmcrt does not have Borland's graphics.h. It has Watcom's <graph.h>.";
const WIN32 = 'wasmcrt has only the console parts of Win32.';
const NOT_YET = 'wasmcrt does not have this function yet.';

// prettier-ignore
const REASONS: [names: RegExp, reason: string][] = [
  [/^__cxx_pthread_/, THREADS],
  [/^__cxx_/, 'wasmcrt does not have the file operations of std::filesystem. Use <dirent.h> and <sys/stat.h>.'],
  [/^(_(begin|end)thread(ex)?|(thrd|mtx|cnd|tss|pthread|sem)_\w+|call_once|CreateThread)$/, THREADS],
  [/^(_?w?(exec|spawn)[lv]p?e?|_?cwait|v?fork|fexecve|wait(pid)?|_?w?popen|_?pclose|CreateProcess[AW]?|ShellExecute[AW]?|WinExec)$/, PROCESSES],
  [/^(_?pipe2?|mkfifo(at)?)$/, `There are no pipes: ${PROCESSES}`],
  [/^(alarm|pause|[gs]etitimer|timer_(create|delete|getoverrun|[gs]ettime))$/, 'wasmcrt has no timers that interrupt a program. Use sleep, or poll the clock.'],
  [/^(socket|bind|listen|accept|connect|getaddrinfo|gethostbyname|WSAStartup)$/, NETWORK],
  [/^(dl(open|sym|close|error)|LoadLibrary[AW]?|_getdllprocaddr|_(un)?loaddll)$/, 'wasmcrt loads no libraries at run time. Link the code in.'],
  [/^(_?(in|out)p[wd]?|(in|out)portb?|int86x?|intdosx?|intr|bios(com|disk|equip|key|memory|print|time)|geninterrupt|[gs]etvect)$/, HARDWARE],
  [/^(_(clear|control|status)87|__control87_2|_set_controlfp|_statusfp2|_fpieee_flt|_CI[a-z0-9]+|_[gs]et_(FMA3|SSE2)_enable|fe[gs]etmode|fesetexcept|fetestexceptflag)$/, 'WebAssembly has no floating-point control or status word.'],
  [/^(__Cxx\w+|_Cxx\w+|__cxa_\w*(exception|throw|catch)\w*|_except_handler3|_local_unwind2|_seh_filter_\w+|_abnormal_termination|_set_se_translator|(_get_|set_)?(terminate|unexpected)|__uncaught_exception|__RTDynamicCast)$/, 'wasmcrt has no C++ or structured exceptions.'],
  [/^(_get_osfhandle|_open_osfhandle|_get_heap_handle|_heap(add|set)|_resetstkoflw|_seterrormode)$/, 'It works on objects of the Windows kernel, which wasmcrt does not have.'],
  [/^(_callnewh|_(query|set)_new_(handler|mode)|_([gs]et_)?purecall(_handler)?)$/, "It is a hook of Microsoft's C++ runtime. Use std::set_new_handler, or test what malloc returns."],
  [/^_RTC_\w+$/, "It belongs to Visual Studio's run-time checks. Use --check."],
  [/^([fl]?chown(at)?|chroot|mknod(at)?|grantpt|posix_openpt|ptsname(_r)?|unlockpt|getloadavg)$/, 'A program sees no users, devices or other parts of a real system.'],
  [/^(adjtime|settimeofday|clock_settime|clock_getcpuclockid|_[gs]etsystime)$/, "A program cannot reach the system's clocks. Use time or clock_gettime."],
  [/^getdate$/, 'It reads its formats from a file of the system. Use strptime.'],
  [/^setkey$/, 'wasmcrt has no DES.'],
  [/^_[gs]et_output_format$/, 'Microsoft removed it with Visual Studio 2015: exponents have two digits.'],
  [/^(__crtLCMapStringW|___\w+_func|__pctype_func|__p_(_commode|_fmode|__mb_cur_max)|_(un)?lock|_amsg_exit|__dllonexit|__w?getmainargs|_initterm(_e)?|_onexit_m|_{1,2}set_app_type|_setjmp3|_(execute|initialize)_onexit_table|_register_onexit_function|__security_init_cookie|_[fl]?d(class|norm|pcomp|sign|test)|__setusermatherr)$/, "It is internal to Microsoft's runtime. Use the documented function or macro."],
  [/^(atomic_\w+|kill_dependency)$/, 'Include <stdatomic.h>: the compiler has it as a macro.'],
  [/^(stdc_\w+|is(canonical|eqsig|signaling|subnormal|zero)|[jne]rand48|lcong48|seed48|(init|set)state|[fd](add|sub|mul|div|fma|sqrt)l?)$/, NOT_YET],
  [/^(a?(cos|sin|tan)pi|atan2pi|canonicalize|compoundn|exp(2|10)m1|log(2|10)?p1|fm(ax|in)imum\w*?|u?fromfpx?|[gs]etpayload(sig)?|llogb|next(up|down)|pow[nr]|rootn|roundeven|rsqrt|totalorder(mag)?)[fl]?$/, NOT_YET],
  [/^(initgraph|closegraph|detectgraph|outtextxy|setfillstyle|settextstyle|getmax[xy]|cleardevice|putpixel)$/, BORLAND_GRAPHICS],
  [/^(MessageBox|CreateWindow(Ex)?|RegisterClass(Ex)?|DefWindowProc|PlaySound|sndPlaySound|mciSendString|GetConsoleWindow|(Find|Show|Move)Window)[AW]?$/, WIN32],
];

const HEADER_REASONS: [headers: RegExp, reason: string][] = [
  [/^(p?threads?|semaphore)\.h$/, THREADS],
  [/^(winsock2?|ws2tcpip|netdb|sys\/socket|(netinet|arpa)\/\w+)\.h$/, NETWORK],
  [/^(sys\/wait|spawn)\.h$/, PROCESSES],
  [/^(bios|i86)\.h$/, HARDWARE],
  [/^(graphics|winbgim|easyx)\.h$/, BORLAND_GRAPHICS],
  [/^(windowsx|commctrl|commdlg|shellapi|shlobj|tlhelp32|wingdi)\.h$/, WIN32],
];

/** A sentence for a header that the library leaves out on purpose. */
export function reasonForMissingHeader(name: string): string | undefined {
  return HEADER_REASONS.find(([headers]) => headers.test(name.toLowerCase().replaceAll('\\', '/')))?.[1];
}

/** A sentence for a name that the library leaves out on purpose. */
export function reasonForMissing(name: string): string | undefined {
  return REASONS.find(([names]) => names.test(name))?.[1];
}

/** The known name that is fewest slips of the hand away, if any is near. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = name.length < 4 ? 1 : name.length < 8 ? 2 : 3;
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= least) continue;
    const slips = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (slips < least) [nearest, least] = [candidate, slips];
  }
  return nearest;
}

/** The reason, or else a question that names the near match. */
export function explainMissing(name: string, known: Iterable<string>): string | undefined {
  const reason = reasonForMissing(name);
  const nearest = reason ? undefined : nearestName(name, known);
  return reason ?? (nearest && `Did you mean ${nearest}?`);
}

/** Two letters that changed places count as one slip. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    rows.push([row]);
    for (let column = 1; column <= to.length; column++) {
      const isSwap = row > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      rows[row][column] = Math.min(
        rows[row - 1][column] + 1,
        rows[row][column - 1] + 1,
        rows[row - 1][column - 1] + Number(from[row - 1] !== to[column - 1]),
        isSwap ? rows[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return rows[from.length][to.length];
}
