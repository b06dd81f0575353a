"""Runs the commands in the console blocks of some pages, and compares what they print."""
import difflib
import re
import subprocess
import sys

count = 0
for page in sys.argv[1:]:
    for block in re.findall(r"^```console\n(.*?)^```", open(page, encoding="utf-8").read(), re.M | re.S):
        for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            printed = subprocess.run(["bash", "-c", command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True).stdout
            if printed.rstrip("\n") != expected.rstrip("\n"):
                sys.exit(f"{page}: {command}\n" + "".join(difflib.unified_diff(expected.splitlines(True), printed.splitlines(True))))
            count += 1
print(count)
