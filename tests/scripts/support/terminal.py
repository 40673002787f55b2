"""Runs a command on a pseudo-terminal, and types an answer at each [y/N] prompt.

Usage: terminal.py ANSWER PROGRAM [ARGUMENT...]
Prints all that appeared on the terminal, and exits with the command's status.
"""

import os
import pty
import sys

PROMPT = b"[y/N] "

answer = sys.argv[1]
command = sys.argv[2:]

pid, terminal = pty.fork()
if pid == 0:
    os.execvp(command[0], command)

screen = b""
answer_count = 0
while True:
    # When the command ends, the read fails on Linux and returns nothing on macOS.
    try:
        chunk = os.read(terminal, 4096)
    except OSError:
        break
    if not chunk:
        break

    screen += chunk
    if screen.count(PROMPT) > answer_count:
        os.write(terminal, answer.encode())
        answer_count += 1

sys.stdout.buffer.write(screen.replace(b"\r\n", b"\n"))
_, wait_status = os.waitpid(pid, 0)
sys.exit(os.WEXITSTATUS(wait_status) if os.WIFEXITED(wait_status) else 1)
