"""Runs a command on a pseudo-terminal, and prints as JSON what the terminal saw.

The first argument is a JSON list of steps: [text to wait for, keys to type then].
"""
import fcntl, json, os, select, struct, subprocess, sys, termios

PATIENCE_SECONDS = 120

steps, command = json.loads(sys.argv[1]), sys.argv[2:]
master, slave = os.openpty()
fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 30, 100, 0, 0))
settings = termios.tcgetattr(slave)

# A shell leads the session and outlives the command, as at a prompt: a terminal hangs up when its leader ends.
END = b"<exit "
shell = subprocess.Popen(
    ["sh", "-c", 'trap : INT; "$@"; echo "<exit $?>"; read line', "sh", *command],
    stdin=slave, stdout=slave, stderr=slave, start_new_session=True,
    preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
)
screen, seen = b"", 0


def wait_for(text):
    global screen, seen
    while text not in screen[seen:]:
        if not select.select([master], [], [], PATIENCE_SECONDS)[0]:
            sys.exit(f"never saw {text} in {screen}")
        screen += os.read(master, 65536)
    seen = screen.index(text, seen) + len(text)


try:
    for text, keys in steps:
        wait_for(text.encode())
        os.write(master, keys.encode())
    if END not in screen[:seen]:
        wait_for(END)
    while b">\r\n" not in screen[screen.index(END):]:
        screen += os.read(master, 65536)
    restored = termios.tcgetattr(slave) == settings
finally:
    os.killpg(shell.pid, 9)

before, _, rest = screen.partition(END)
status, _, after = rest.partition(b">\r\n")
print(json.dumps({"screen": (before + after).decode(), "status": int(status), "restored": restored}))
