"""Makes messages.h before PlatformIO compiles, and stops the build if a message cannot be shown."""
import subprocess

Import("env")  # noqa: F821 - SCons provides Import and env.

command = "lcdfont header --canvas --display 16x2 messages.cat -o messages.h"
if subprocess.call(command.split(), cwd=env.subst("$PROJECT_SRC_DIR")) != 0:  # noqa: F821
    env.Exit(1)  # noqa: F821
